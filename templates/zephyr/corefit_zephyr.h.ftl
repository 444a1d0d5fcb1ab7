<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<@kernel.refuse_without_background_room 126/>
<@target.banner "Zephyr start-up"/>
/* To use it:
 *  - Add corefit.conf to EXTRA_CONF_FILE.
 *  - Compile every corefit_*.c of this folder, and write the functions marked below.
 *  - Call corefit_start() from main(), and see that it returns COREFIT_OK.
 * Interrupt handlers may call corefit_release(). */
#ifndef COREFIT_ZEPHYR_H
#define COREFIT_ZEPHYR_H

#include <zephyr/kernel.h>

#include "corefit_config.h"
#include "corefit_runtime.h"

<#include "_plan_guard.ftl">

<@target.image_selection/>

/* What you may define otherwise. */
#include "corefit_zephyr_defaults.h"

/* ---- What the analysis assumed. corefit.conf sets it. ---- */

<#assign hz = rtos.tick.hz>
#if CONFIG_SYS_CLOCK_TICKS_PER_SEC != ${hz}
#error "set CONFIG_SYS_CLOCK_TICKS_PER_SEC=${hz}: timers expire on ticks, and the analysis counted on that rate"
#endif
#if CONFIG_SYS_CLOCK_HW_CYCLES_PER_SEC % ${hz} != 0
#error "a tick of ${hz} Hz is no whole number of timer cycles, so periods would run short: in the system file, choose a tick rate that divides CONFIG_SYS_CLOCK_HW_CYCLES_PER_SEC, such as tick: 32768Hz for a 32,768 Hz timer"
#endif
<#if rtos.timer == "one-shot">
#ifndef CONFIG_TICKLESS_KERNEL
#error "set CONFIG_TICKLESS_KERNEL=y: the analysis counted no periodic interrupt. If the timer's driver cannot, say timer: tick in the system file"
#endif
<#else>
#ifdef CONFIG_TICKLESS_KERNEL
#error "set CONFIG_TICKLESS_KERNEL=n: a tickless timer can fire a tick late, which the analysis counts only under timer: one-shot"
#endif
</#if>
#ifndef CONFIG_TIMEOUT_64BIT
#error "set CONFIG_TIMEOUT_64BIT=y: periodic releases use absolute timeouts"
#endif
#if CONFIG_NUM_PREEMPT_PRIORITIES <= ${kernel.max_priority}
#error "set CONFIG_NUM_PREEMPT_PRIORITIES to at least ${kernel.max_priority + 1}: a task has priority ${kernel.max_priority}"
#endif
#if (defined(CONFIG_SHELL) || defined(CONFIG_LOG_PROCESS_THREAD)) && CONFIG_NUM_PREEMPT_PRIORITIES == ${kernel.max_priority + 1}
#error "set CONFIG_NUM_PREEMPT_PRIORITIES to at least ${kernel.max_priority + 2}: the shell and the log take the last priority, and a task has it"
#endif
#if COREFIT_MONITOR_PRIORITY < -CONFIG_NUM_COOP_PRIORITIES || COREFIT_MONITOR_PRIORITY > ${kernel.min_priority}
#error "COREFIT_MONITOR_PRIORITY must be a priority of the kernel above the plan's most urgent, which is ${kernel.min_priority}"
#endif
<#if system.needs_monitor>
#ifndef COREFIT_USER_SUPPLIES_ENFORCEMENT
#if COREFIT_MONITOR_PRIORITY == ${kernel.min_priority}
#error "the monitor needs a priority above the plan's most urgent, which is ${kernel.min_priority}: set CONFIG_NUM_COOP_PRIORITIES to at least 1, and leave COREFIT_MONITOR_PRIORITY unset"
#endif
#if COREFIT_BACKGROUND_PRIORITY <= ${kernel.max_priority} || COREFIT_BACKGROUND_PRIORITY >= CONFIG_NUM_PREEMPT_PRIORITIES
#error "held jobs need a priority below the plan's least urgent, which is ${kernel.max_priority}: COREFIT_BACKGROUND_PRIORITY must be larger than that, and less than CONFIG_NUM_PREEMPT_PRIORITIES"
#endif
<#if (overheads.kernel_tick_ns > 0)>
#if !COREFIT_USES_HOOKS || !defined(CONFIG_TRACING_ISR)
#warning "set CONFIG_TRACING_USER=y and CONFIG_TRACING_ISR=y: without them jobs are charged for timer interrupts, and can overrun within their budgets"
#endif
</#if>
#endif
</#if>
#if defined(CONFIG_FPU) && !defined(CONFIG_FPU_SHARING)
#error "set CONFIG_FPU_SHARING=y: without it, jobs overwrite each other's floating-point registers"
#endif
#if defined(CONFIG_TIMESLICE_SIZE) && CONFIG_TIMESLICE_SIZE != 0
#error "set CONFIG_TIMESLICE_SIZE=0: the analysis counted no context switches for time slices"
#endif
#if defined(CONFIG_THREAD_MAX_NAME_LEN) && CONFIG_THREAD_MAX_NAME_LEN <= ${kernel.longest_name}
#error "set CONFIG_THREAD_MAX_NAME_LEN to at least ${kernel.longest_name + 1}, so that the names stay distinct"
#endif
<#if kernel.is_smp>
#if !defined(CONFIG_SMP) || CONFIG_MP_MAX_NUM_CPUS != ${kernel.core_count}
#error "set CONFIG_SMP=y and CONFIG_MP_MAX_NUM_CPUS=${kernel.core_count}: the tasks were placed on that many cores"
#endif
#ifndef CONFIG_SCHED_CPU_MASK
#error "set CONFIG_SCHED_CPU_MASK=y: each task is pinned to its core"
#endif
#ifndef CONFIG_IPI_OPTIMIZE
#error "set CONFIG_IPI_OPTIMIZE=y: without it, waking a thread interrupts every core, which the analysis did not count"
#endif
<#else>
#if defined(CONFIG_SMP) && CONFIG_MP_MAX_NUM_CPUS != 1
#error "set CONFIG_SMP=n: the analysis assumed a kernel on one core"
#endif
</#if>
<#if system.is_edf>

/* A port of your own relies on k_thread_deadline_set(), which silently caps a deadline near 2^30
 * timer cycles. */
<#assign longest = tasks?map(task -> task.deadline_ns)?max!1>
#define COREFIT_MAX_CYCLES_PER_SEC ${(1073741823 * 1000000000 / longest)?floor}ULL
#ifdef COREFIT_USER_SUPPLIES_ENFORCEMENT
#ifndef CONFIG_SCHED_DEADLINE
#error "set CONFIG_SCHED_DEADLINE=y: the verdict is for EDF"
#endif
#if CONFIG_SYS_CLOCK_HW_CYCLES_PER_SEC > COREFIT_MAX_CYCLES_PER_SEC
#error "a deadline of ${duration(longest)} is more than the 2^30 timer cycles that Zephyr's EDF can order: shorten it, use admission: amc-max, or leave enforcement to corefit"
#endif
#endif
</#if>

<@kernel.extern_c>
<@kernel.api "k_tid_t"/>

/* Call it in each handler that the system file lists under interrupts, with that wcet. Otherwise
 * the interrupted job is charged for the handler. */
void corefit_credit_interrupt(uint32_t wcet_ns);

#if COREFIT_USES_HOOKS
/* If you have the tracing hooks named here, define COREFIT_OWN_TRACING_HOOKS and call these. */
void corefit_switched_in(void);       /* from sys_trace_thread_switched_in_user() */
void corefit_interrupt_entered(void); /* from sys_trace_isr_enter_user() */
void corefit_priority_changed(const struct k_thread *changed, int priority); /* from sys_trace_thread_priority_set_user() */
#endif
</@kernel.extern_c>

#endif /* COREFIT_ZEPHYR_H */
