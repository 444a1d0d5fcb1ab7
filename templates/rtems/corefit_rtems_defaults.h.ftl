<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<@target.banner "The port to RTEMS: what you may define otherwise, and what follows from the plan"/>
#ifndef COREFIT_RTEMS_DEFAULTS_H
#define COREFIT_RTEMS_DEFAULTS_H

<#include "_plan_guard.ftl">

/* Room beside each stack for thread-local storage. */
#ifndef COREFIT_TLS_BYTES
#define COREFIT_TLS_BYTES 2048U
#endif

/* Each core's supervisor task. Your hook can run on its stack. */
#ifndef COREFIT_MONITOR_STACK_BYTES
#define COREFIT_MONITOR_STACK_BYTES 4096U
#endif
#ifndef COREFIT_MONITOR_PRIORITY
#define COREFIT_MONITOR_PRIORITY ${[kernel.min_priority - 1, 1]?max}
#endif

/* Where a dropped job may finish. */
#ifndef COREFIT_BACKGROUND_PRIORITY
#define COREFIT_BACKGROUND_PRIORITY ${kernel.max_priority + 1}
#endif
<#if background_tasks?has_content>

/* Background tasks take the last priority before the idle task's. */
#ifndef COREFIT_BACKGROUND_TASK_PRIORITY
#define COREFIT_BACKGROUND_TASK_PRIORITY 254
#endif
</#if>

#if COREFIT_NEEDS_MONITOR && !defined(COREFIT_USER_SUPPLIES_ENFORCEMENT)
#if COREFIT_MONITOR_PRIORITY < 1 || COREFIT_MONITOR_PRIORITY >= ${kernel.min_priority}
#error "the monitor needs a priority of 1 or more that is below ${kernel.min_priority}: change COREFIT_MONITOR_PRIORITY, or the tasks' priorities"
#endif
#if COREFIT_BACKGROUND_PRIORITY <= ${kernel.max_priority} || COREFIT_BACKGROUND_PRIORITY > 254
#error "dropped jobs need a priority of 254 or less that is above ${kernel.max_priority}: change COREFIT_BACKGROUND_PRIORITY, or the tasks' priorities"
#endif
#define COREFIT_LAST_PRIORITY ${background_tasks?has_content?then("COREFIT_BACKGROUND_TASK_PRIORITY", "COREFIT_BACKGROUND_PRIORITY")}
#else
#define COREFIT_LAST_PRIORITY ${background_tasks?has_content?then("COREFIT_BACKGROUND_TASK_PRIORITY", kernel.max_priority)}
#endif

#endif /* COREFIT_RTEMS_DEFAULTS_H */
