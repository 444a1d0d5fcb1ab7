<#import "_target.ftl" as target>
<#import "_advice.ftl" as advice>
<#assign min_priority = system.min_priority>
<#assign max_priority = system.max_priority>
<@advice.priorities/>
<@advice.throttle/>
<@advice.background/>
<@advice.overrun_delay/>
<@target.banner what="Start-up on Linux or NuttX"/>
#ifndef COREFIT_POSIX_H
#define COREFIT_POSIX_H

#include "corefit_config.h"
#include "corefit_runtime.h"

<#include "_plan_guard.ftl">

/* What you may define otherwise. */
#include "corefit_posix_defaults.h"

/* ---- What the analysis assumed. corefit_start() checks what a compiler cannot. ---- */

#if COREFIT_MONITOR_PRIORITY < ${max_priority + system.needs_monitor?then(1, 0)}
#error "COREFIT_MONITOR_PRIORITY must be above ${max_priority}, the plan's highest"
#endif
#if COREFIT_BACKGROUND_PRIORITY >= ${min_priority}
#error "COREFIT_BACKGROUND_PRIORITY must be below ${min_priority}, the plan's lowest"
#endif
#if defined(__linux__) && COREFIT_MONITOR_PRIORITY > 99
#error "the plan needs priority ${advice.top_priority}, but Linux ends at 99: keep rtos.priorities and given priorities within [1, 98]"
#endif

#ifdef __NuttX__
<#if cores?size gt 1 && !board.is_amp>
#if !defined(CONFIG_SMP) || CONFIG_SMP_NCPUS < COREFIT_CORE_COUNT
#error "the plan needs ${cores?size} cores: apply corefit_nuttx.defconfig"
#endif
</#if>
#ifndef CONFIG_PRIORITY_INHERITANCE
#error "corefit needs CONFIG_PRIORITY_INHERITANCE: apply corefit_nuttx.defconfig"
#endif
<#if system.needs_monitor>
#ifndef CONFIG_SCHED_TICKLESS
#error "the monitor needs CONFIG_SCHED_TICKLESS to time jobs: apply corefit_nuttx.defconfig"
#endif
#if COREFIT_BACKGROUND_PRIORITY < 1
#error "on NuttX the monitor needs a priority below the plan for jobs that must wait: let rtos.priorities begin at 2 or above"
#endif
</#if>
<#if background_tasks?has_content>
#if COREFIT_BACKGROUND_TASK_PRIORITY < 1 || COREFIT_BACKGROUND_TASK_PRIORITY >= ${min_priority - system.needs_monitor?then(1, 0)}
#error "on NuttX background tasks need a priority of 1 or more below the plan<#if system.needs_monitor> and its held jobs</#if>: let rtos.priorities begin at ${system.needs_monitor?then(3, 2)} or above"
#endif
</#if>
#ifndef COREFIT_TICK_NS
#error "NuttX counts time in ticks: set rtos.tick in the system file to CONFIG_USEC_PER_TICK"
#elif CONFIG_USEC_PER_TICK * 1000ULL != COREFIT_TICK_NS
#error "CONFIG_USEC_PER_TICK differs from rtos.tick: apply corefit_nuttx.defconfig"
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

<@target.api/>

/* When corefit_start() fails, no job has run, no thread is left, and a line on standard
 * error gives the cause and the remedy. Any thread may call the functions above; a
 * signal handler may not. */

#ifdef __cplusplus
}
#endif

#endif /* COREFIT_POSIX_H */
