<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<@kernel.refuse_without_background_room 1023/>
<@target.banner "ThreadX start-up"/>
/* To use it:
 *  - Build the kernel and the application with the settings of corefit_threadx_config.h.
 *  - Compile every corefit_*.c of this folder, and write the functions marked below.
 *  - Call corefit_start() from tx_application_define(), and see that it returns COREFIT_OK.
 * Interrupt handlers may call corefit_release(). */
#ifndef COREFIT_THREADX_H
#define COREFIT_THREADX_H

#include "tx_api.h"

#include "corefit_config.h"
#include "corefit_runtime.h"

<#include "_plan_guard.ftl">

<@target.image_selection/>

/* ---- What the analysis assumed. corefit_threadx_config.h sets it. ---- */

<#if kernel.is_smp>
#if !defined(TX_THREAD_SMP_MAX_CORES) || TX_THREAD_SMP_MAX_CORES != ${kernel.core_count}
#error "build ThreadX SMP with TX_THREAD_SMP_MAX_CORES=${kernel.core_count}: the tasks were placed on that many cores"
#elif TX_THREAD_SMP_CORE_MASK != (1ULL << ${kernel.core_count}) - 1
#error "build ThreadX SMP with a TX_THREAD_SMP_CORE_MASK that has just its lowest ${kernel.core_count} bits set"
#endif
#ifdef TX_THREAD_SMP_EQUAL_PRIORITY
#error "build ThreadX SMP without TX_THREAD_SMP_EQUAL_PRIORITY: it lets a task on one core stop less urgent tasks on all others"
#endif
<#else>
#if defined(TX_THREAD_SMP_MAX_CORES) && TX_THREAD_SMP_MAX_CORES != 1
#error "use ThreadX without SMP, or with TX_THREAD_SMP_MAX_CORES=1: the analysis assumed a kernel on one core"
#endif
</#if>
#if TX_MAX_PRIORITIES <= ${kernel.max_priority}
#error "build ThreadX with a TX_MAX_PRIORITIES above ${kernel.max_priority}: a task has that priority"
#endif
#ifdef TX_NO_TIMER
#error "build ThreadX without TX_NO_TIMER: corefit follows the tick with a timer"
#endif
#ifndef TX_TIMER_PROCESS_IN_ISR
<@target.static_assert "(TX_TIMER_THREAD_PRIORITY) < ${kernel.lowest_number}" "TX_TIMER_THREAD_PRIORITY_must_be_less_than_${kernel.lowest_number}"/>
#endif
<@target.static_assert "(TX_TIMER_TICKS_PER_SECOND) == ${rtos.tick.hz}" "TX_TIMER_TICKS_PER_SECOND_must_be_${rtos.tick.hz}"/>
<#list (tasks + background_tasks)?map(task -> task.stack_bytes)?sort as smallest>
<@target.static_assert "(TX_MINIMUM_STACK) <= ${smallest}" "a_stack_of_${smallest}_bytes_is_below_TX_MINIMUM_STACK"/>
<#break>
</#list>

/* What you may define otherwise, and the clock and timer that you write. */
#include "corefit_threadx_defaults.h"

<@kernel.extern_c>
<@kernel.api "TX_THREAD *"/>

/* Call this in each handler that the system file lists under interrupts, with its wcet.
 * Otherwise the interrupted job is charged for it. */
void corefit_credit_interrupt(uint32_t wcet_ns);

/* Has the kernel save the calling thread's floating-point registers, on ports where it must be
 * asked. The plan's tasks have done so. Call it first in each of your own threads that uses them. */
void corefit_keep_floating_point(void);
</@kernel.extern_c>

#endif /* COREFIT_THREADX_H */
