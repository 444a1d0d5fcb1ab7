<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<#assign tick_ns = (rtos.tick.ns_numerator / rtos.tick.ns_denominator)?floor>
<#assign arrive_on_ticks = !tasks?filter(task -> !task.is_sporadic && (task.period_ns % tick_ns != 0 || task.offset_ns % tick_ns != 0))?has_content>
<@target.banner "The port to ESP-IDF: what you may define otherwise, and what follows from the plan"/>
#ifndef COREFIT_ESP_IDF_DEFAULTS_H
#define COREFIT_ESP_IDF_DEFAULTS_H

<#include "_plan_guard.ftl">

/* Each core has a supervisor. Where the plan reaches the kernel's top priority, they share it. */
#ifndef COREFIT_MONITOR_PRIORITY
#define COREFIT_MONITOR_PRIORITY ${[kernel.max_priority + 1, 24]?min}
#endif
/* Where dropped jobs wait<#if system.is_edf>, and those whose deadline is not the earliest</#if>. */
#ifndef COREFIT_BACKGROUND_PRIORITY
#define COREFIT_BACKGROUND_PRIORITY ${kernel.min_priority - 1}
#endif
<#if background_tasks?has_content>

/* Background tasks share time slices with the idle task, which must run to feed the task watchdog. */
#ifndef COREFIT_BACKGROUND_TASK_PRIORITY
#define COREFIT_BACKGROUND_TASK_PRIORITY 0
#endif
</#if>

#define COREFIT_PERIODS_ARE_WHOLE_TICKS ${arrive_on_ticks?then(1, 0)}

#endif /* COREFIT_ESP_IDF_DEFAULTS_H */
