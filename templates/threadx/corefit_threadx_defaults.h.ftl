<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<@target.banner "The port to ThreadX: what you may define otherwise, and what follows from the plan"/>
#ifndef COREFIT_THREADX_DEFAULTS_H
#define COREFIT_THREADX_DEFAULTS_H

<#include "_plan_guard.ftl">

/* On Cortex-A and Cortex-R, the kernel saves floating-point registers only on request. */
#if (defined(__ARM_FP) || defined(__aarch64__)) && !defined(COREFIT_NO_FLOATING_POINT)
#if !defined(__ARM_ARCH_PROFILE) || __ARM_ARCH_PROFILE != 'M'
#if !defined(TX_ENABLE_VFP_SUPPORT) && !defined(TARGET_FPU_VFP) && !defined(ENABLE_ARM_FP)
#error "build ThreadX with TX_ENABLE_VFP_SUPPORT, TARGET_FPU_VFP or ENABLE_ARM_FP, as its port has it, or jobs corrupt each other's floating-point registers; if none uses them, define COREFIT_NO_FLOATING_POINT"
#endif
#define COREFIT_KEEPS_FPU
#endif
#endif

/* corefit's hooks see context switches, unless you use the kernel's for something else. */
#if defined(COREFIT_USE_SWITCH_HOOK) && !defined(TX_ENABLE_EXECUTION_CHANGE_NOTIFY) && !defined(TX_EXECUTION_PROFILE_ENABLE)
#define COREFIT_HAS_SWITCH_HOOK 1
#else
#define COREFIT_HAS_SWITCH_HOOK 0
#endif

/* Each core's supervisor thread. Your hook can run on its stack. */
#ifndef COREFIT_MONITOR_STACK_BYTES
#define COREFIT_MONITOR_STACK_BYTES (384U * sizeof(void *))
#endif
#ifndef COREFIT_MONITOR_PRIORITY
#define COREFIT_MONITOR_PRIORITY ${kernel.min_priority - 1}
#endif

/* Where a dropped job may finish. */
#ifndef COREFIT_BACKGROUND_PRIORITY
#define COREFIT_BACKGROUND_PRIORITY ${kernel.max_priority + 1}
#endif
<#if background_tasks?has_content>

/* Background tasks take the last priority. */
#ifndef COREFIT_BACKGROUND_TASK_PRIORITY
#define COREFIT_BACKGROUND_TASK_PRIORITY (TX_MAX_PRIORITIES - 1)
#endif
#if TX_MAX_PRIORITIES <= ${kernel.max_priority + system.needs_monitor?then(2, 1)} || COREFIT_BACKGROUND_TASK_PRIORITY >= TX_MAX_PRIORITIES
#error "background tasks need a priority after the plan's<#if system.needs_monitor> and that of dropped jobs</#if>: build ThreadX with a TX_MAX_PRIORITIES above ${kernel.max_priority + system.needs_monitor?then(2, 1)}, and above COREFIT_BACKGROUND_TASK_PRIORITY"
#endif
</#if>

#if COREFIT_NEEDS_MONITOR && !defined(COREFIT_USER_SUPPLIES_ENFORCEMENT)
#if COREFIT_MONITOR_PRIORITY >= ${kernel.min_priority}
#error "the monitor needs a priority below ${kernel.min_priority}: change COREFIT_MONITOR_PRIORITY"
#endif
#if COREFIT_BACKGROUND_PRIORITY <= ${kernel.max_priority} || COREFIT_BACKGROUND_PRIORITY >= TX_MAX_PRIORITIES
#error "dropped jobs need a priority above ${kernel.max_priority} and below TX_MAX_PRIORITIES: raise that, or change COREFIT_BACKGROUND_PRIORITY or the tasks' priorities"
#endif
#endif

<@kernel.extern_c>
<#assign is_one_shot = rtos.timer == "one-shot">
<#assign where = "with a compiler option or in tx_user.h">
<#if is_one_shot>
<@kernel.user_clock "time jobs and their releases" 1000000 where/>

/* You write this too. It has a timer interrupt this core when corefit_clock() reaches count, or at
 * once if it has, in place of the last such request. It runs on that core, with interrupts masked. */
void corefit_arm_timer(unsigned core, uint32_t count);

/* Call this last in the handler of that timer. */
void corefit_timer_fired(void);
<#else>

#if COREFIT_NEEDS_MONITOR && !defined(COREFIT_USER_SUPPLIES_ENFORCEMENT)
<@kernel.user_clock "measure the execution time of jobs" 1000000 where/>

<#if kernel.has_sporadic>
#else
<@kernel.user_clock "keep the releases of sporadic tasks apart" 1 where/>
<#else>
#elif defined(COREFIT_CLOCK_HZ)
/* This system can do without a clock, but then nothing is measured. */
uint32_t corefit_clock(void);
</#if>
#endif
</#if>
</@kernel.extern_c>

#endif /* COREFIT_THREADX_DEFAULTS_H */
