<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<@target.banner "The port to Zephyr: what you may define otherwise, and what follows from the plan"/>
#ifndef COREFIT_ZEPHYR_DEFAULTS_H
#define COREFIT_ZEPHYR_DEFAULTS_H

<#include "_plan_guard.ftl">

/* The supervisors' priority. A cooperative one lets no thread of the application hold them up. */
#ifndef COREFIT_MONITOR_PRIORITY
#if CONFIG_NUM_COOP_PRIORITIES > 0
#define COREFIT_MONITOR_PRIORITY (-1)
#else
#define COREFIT_MONITOR_PRIORITY ${[kernel.min_priority - 1, 0]?max}
#endif
#endif

/* The priority of held jobs. */
#ifndef COREFIT_BACKGROUND_PRIORITY
#define COREFIT_BACKGROUND_PRIORITY ${kernel.max_priority + 1}
#endif
<#if background_tasks?has_content>

/* Background tasks take the last priority. */
#ifndef COREFIT_BACKGROUND_TASK_PRIORITY
#define COREFIT_BACKGROUND_TASK_PRIORITY (CONFIG_NUM_PREEMPT_PRIORITIES - 1)
#endif
#if CONFIG_NUM_PREEMPT_PRIORITIES <= ${kernel.max_priority + system.needs_monitor?then(2, 1)} || COREFIT_BACKGROUND_TASK_PRIORITY >= CONFIG_NUM_PREEMPT_PRIORITIES
#error "background tasks need a priority below the plan<#if system.needs_monitor> and its held jobs</#if>: set CONFIG_NUM_PREEMPT_PRIORITIES to at least ${kernel.max_priority + system.needs_monitor?then(3, 2)}, and above COREFIT_BACKGROUND_TASK_PRIORITY"
#endif
</#if>

#ifndef COREFIT_MONITOR_STACK_BYTES
#define COREFIT_MONITOR_STACK_BYTES (256U * sizeof(void *))
#endif

/* Firmware that enforces budgets itself may have tracing hooks of its own. */
#if COREFIT_NEEDS_MONITOR && defined(CONFIG_TRACING_USER) && !defined(COREFIT_USER_SUPPLIES_ENFORCEMENT)
#define COREFIT_USES_HOOKS 1
#else
#define COREFIT_USES_HOOKS 0
#endif

#endif /* COREFIT_ZEPHYR_DEFAULTS_H */
