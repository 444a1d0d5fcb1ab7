<#import "_target.ftl" as target>
<#import "_advice.ftl" as advice>
<#assign min_priority = system.min_priority>
<@target.banner "The port to Linux and NuttX: what you may define otherwise, and what follows from the plan"/>
#ifndef COREFIT_POSIX_DEFAULTS_H
#define COREFIT_POSIX_DEFAULTS_H

<#include "_plan_guard.ftl">

/* The kernel's number for core k. Define it to use others, such as isolated CPUs. */
#ifndef COREFIT_POSIX_CPU
#define COREFIT_POSIX_CPU(k) ${board.is_amp?then("0", "(k)")}
#endif

/* Each core has a supervisor thread, above all tasks. Your hook runs on its stack. */
#ifndef COREFIT_MONITOR_PRIORITY
#define COREFIT_MONITOR_PRIORITY ${advice.top_priority}
#endif
#ifndef COREFIT_MONITOR_STACK_BYTES
#define COREFIT_MONITOR_STACK_BYTES 4096U
#endif

/* Where held jobs go<#if system.is_edf>, and preempted ones</#if>. On Linux, 0 is SCHED_OTHER. */
#ifndef COREFIT_BACKGROUND_PRIORITY
#ifdef __linux__
#define COREFIT_BACKGROUND_PRIORITY 0
#define COREFIT_WAITING_PRIORITY ${min_priority - 1}
#else
#define COREFIT_BACKGROUND_PRIORITY ${min_priority - 1}
#endif
#endif
<#if background_tasks?has_content>

/* Where background tasks go. On Linux, -1 is SCHED_OTHER with a nice value of 19. */
#ifndef COREFIT_BACKGROUND_TASK_PRIORITY
#ifdef __linux__
#define COREFIT_BACKGROUND_TASK_PRIORITY (-1)
#else
#define COREFIT_BACKGROUND_TASK_PRIORITY 1
#endif
#endif
</#if>

#define COREFIT_POSIX_TIMER_GRAIN_NS ${advice.timer_grain_ns}ULL /* the coarsest that the timers may be */
#define COREFIT_POSIX_LOADS <#list cores as core>${advice.load_permille(core)}<#sep>, </#list> /* each core's, per mille */

#endif /* COREFIT_POSIX_DEFAULTS_H */
