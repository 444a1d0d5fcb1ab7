<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<#import "_settings.ftl" as settings>
<#assign is_one_shot = rtos.timer == "one-shot">
<@target.warn_of_monitor_priority/>
<#if kernel.is_smp>
<@kernel.warn_of_last_priority 1 "held jobs share that of the idle tasks, which then spin on the kernel's locks and delay every core" "[2, ${rtos.priority_max}]"/>
</#if>
<@kernel.refuse_without_background_room kernel.is_smp?then(1, 0)/>
<@target.banner "FreeRTOS start-up"/>
/* To use it:
 *  - End FreeRTOSConfig.h with #include "corefit_freertos_config.h".
 *  - Compile every corefit_*.c of this folder, and write the functions marked below.
 *  - Call corefit_start(), see that it returns COREFIT_OK, and call vTaskStartScheduler(). */
#ifndef COREFIT_FREERTOS_H
#define COREFIT_FREERTOS_H

#include "FreeRTOS.h"
#include "task.h"

#include "corefit_config.h"
#include "corefit_runtime.h"

<#include "_plan_guard.ftl">

<@target.image_selection/>

/* ---- What the analysis assumed ---- */

#if tskKERNEL_VERSION_MAJOR < 11
#error "this code needs FreeRTOS 11 or later"
#endif
<#list settings.options as option>
#if ${option.name} != ${option.value}
#error "set ${option.name} to ${option.value} in FreeRTOSConfig.h: ${option.why}"
#endif
</#list>
<#if system.needs_monitor>
#if !defined(COREFIT_FREERTOS_CONFIG_H) && !defined(COREFIT_OWN_SWITCH_HOOK)
#error "include corefit_freertos_config.h at the end of FreeRTOSConfig.h, and rebuild the kernel: it tells the monitor of context switches"
#endif
#if configUSE_TICK_HOOK != 1
#error "set configUSE_TICK_HOOK to 1 in FreeRTOSConfig.h: the monitor must know of each tick"
#endif
<#elseif !is_one_shot>
#if INCLUDE_xTaskDelayUntil != 1
#error "set INCLUDE_xTaskDelayUntil to 1 in FreeRTOSConfig.h: it releases the periodic tasks"
#endif
</#if>
#if portUSING_MPU_WRAPPERS != 0
#error "this code does not support the MPU ports of FreeRTOS; use the port without the MPU"
#endif

/* These values are often written with a cast, which #if cannot read. */
<@target.static_assert "(configTICK_RATE_HZ) == ${rtos.tick.hz}" "configTICK_RATE_HZ_must_be_${rtos.tick.hz}"/>
<#assign highest = [settings.top_priority, kernel.highest_number]?max>
<@target.static_assert "(configMAX_PRIORITIES) > ${highest}" "configMAX_PRIORITIES_must_be_at_least_${highest + 1}"/>
<@target.static_assert "(configMAX_TASK_NAME_LEN) > ${kernel.longest_name}" "configMAX_TASK_NAME_LEN_must_be_at_least_${kernel.longest_name + 1}"/>
<#assign largest_stack = (tasks + background_tasks)?map(task -> task.stack_bytes)?max!0>
<#if (largest_stack > 65535)>
<@target.static_assert "(configSTACK_DEPTH_TYPE)(${largest_stack} / sizeof(StackType_t) + 1) == ${largest_stack} / sizeof(StackType_t) + 1" "configSTACK_DEPTH_TYPE_is_too_small_for_a_stack_of_${largest_stack}_bytes"/>
</#if>

/* What you may define otherwise. */
#include "corefit_freertos_defaults.h"
<@target.static_assert "(COREFIT_MONITOR_PRIORITY) >= ${settings.top_priority} && (COREFIT_MONITOR_PRIORITY) < (configMAX_PRIORITIES)" "COREFIT_MONITOR_PRIORITY_must_be_above_${settings.top_priority - 1}_and_below_configMAX_PRIORITIES"/>
<@target.static_assert "(COREFIT_BACKGROUND_PRIORITY) < ${kernel.min_priority}" "COREFIT_BACKGROUND_PRIORITY_must_be_below_${kernel.min_priority}"/>

/* With the Pico SDK, corefit brings the clock<#if is_one_shot> and the timers</#if>, unless you define <#if is_one_shot>COREFIT_OWN_TIMER<#else>COREFIT_CLOCK_HZ</#if>. */
#if defined(PICO_SDK_VERSION_MAJOR) && !defined(${is_one_shot?then("COREFIT_OWN_TIMER", "COREFIT_CLOCK_HZ")})
#define COREFIT_USES_PICO_TIMER
<#if is_one_shot>
#if PICO_SDK_VERSION_MAJOR < 2
#error "corefit's timers need the Pico SDK 2.0 or later; or write your own, and define COREFIT_OWN_TIMER"
#endif
</#if>
#endif

<@kernel.extern_c>
<@kernel.api "TaskHandle_t"/>

/* corefit_release() for an interrupt handler. Pass *woken on to portYIELD_FROM_ISR(). */
corefit_status_t corefit_release_from_isr(unsigned task_id, BaseType_t *woken);

#ifndef COREFIT_USES_PICO_TIMER
<#if is_one_shot>
<@kernel.user_clock "time jobs and their releases" 1000000 "in FreeRTOSConfig.h"/>

/* You write this too. It has a timer interrupt this core when corefit_clock() reaches count, or at
 * once if it has, in place of the last such request. It runs on that core, with interrupts masked. */
void corefit_arm_timer(unsigned core, uint32_t count);

<#elseif system.needs_monitor>
<@kernel.user_clock "measure the execution time of jobs" 1000000 "in FreeRTOSConfig.h"/>

<#elseif kernel.has_sporadic>
<@kernel.user_clock "keep the releases of sporadic tasks apart" 1 "in FreeRTOSConfig.h"/>

<#else>
/* To have jobs measured, write this and define COREFIT_CLOCK_HZ. It reads a 32-bit counter that
 * rises at that rate, wraps, and is the same on all cores. */
uint32_t corefit_clock(void);
</#if>
#endif
<#if is_one_shot>

/* Call this last in the handler of that timer, whose priority must allow the FromISR calls. */
void corefit_timer_fired(void);
</#if>

/* Call this in each handler that the system file lists under interrupts, with its wcet, and
 * the job that it interrupts is not charged for it. Legal wherever the FromISR calls are. */
void corefit_credit_interrupt(uint32_t wcet_ns);

/* If you have a vApplicationTickHook(), call this from it and define COREFIT_OWN_TICK_HOOK.<#if !system.needs_monitor>
 * This system needs no monitor, so it does nothing.</#if> */
void corefit_tick(void);

/* If you have a traceTASK_SWITCHED_IN(), call this from it and define COREFIT_OWN_SWITCH_HOOK. */
void corefit_switched_in(void);
</@kernel.extern_c>

#endif /* COREFIT_FREERTOS_H */
