<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<#-- With a monitor, dropped jobs take the priority after the plan's last. Then come background tasks. -->
<#assign last_priority = kernel.max_priority + system.needs_monitor?then(1, 0) + background_tasks?has_content?then(1, 0)>
<@target.banner "ThreadX settings"/>
/* Force this into every file of the kernel and the application, as with -include:
 * the SMP ports settle their core count before they read tx_user.h.
 * The tick's timer itself is set up in your tx_initialize_low_level. */
#ifndef COREFIT_THREADX_CONFIG_H
#define COREFIT_THREADX_CONFIG_H

<#include "_plan_guard.ftl">

#ifndef TX_TIMER_TICKS_PER_SECOND
#define TX_TIMER_TICKS_PER_SECOND ${rtos.tick.hz}
#endif
#ifndef TX_MAX_PRIORITIES
#define TX_MAX_PRIORITIES ${[((last_priority / 32)?floor + 1) * 32, 1024]?min}
#endif
<#if kernel.is_smp>
#ifndef TX_THREAD_SMP_MAX_CORES
#define TX_THREAD_SMP_MAX_CORES ${kernel.core_count}
#endif
#ifndef TX_THREAD_SMP_CORE_MASK
#define TX_THREAD_SMP_CORE_MASK (<#list cores as core>${core.mask?remove_ending("U")}<#sep> | </#list>)
#endif
</#if>

/* Has the kernel save floating-point registers on Cortex-A and Cortex-R. Each port reads one of these. */
#if (defined(__ARM_FP) || defined(__aarch64__)) && !defined(COREFIT_NO_FLOATING_POINT)
<#list ["TX_ENABLE_VFP_SUPPORT", "TARGET_FPU_VFP", "ENABLE_ARM_FP"] as option>
#ifndef ${option}
#define ${option}
#endif
</#list>
#if defined(__ASSEMBLER__) && defined(__arm__) && __ARM_ARCH_PROFILE == 'A'
/* With that option, ThreadX 6.4.2's plain ports use these bits of the CPSR without defining them. */
.set IRQ_MASK, 0x80
.set FIQ_MASK, 0x40
#endif
#endif

/* Has the kernel call corefit at context switches, where its port is known to build that way:
 * those for Cortex-M0 and M23 do not. C files do not see the kernel's option, so that corefit can
 * tell whether you have set it for hooks of your own. */
#if defined(__GNUC__) && !defined(COREFIT_NO_SWITCH_HOOK) && !defined(COREFIT_USE_SWITCH_HOOK)
#if defined(__aarch64__) || (defined(__ARM_ARCH_ISA_THUMB) && __ARM_ARCH_ISA_THUMB >= 2)
#define COREFIT_USE_SWITCH_HOOK
#endif
#endif
#if defined(COREFIT_USE_SWITCH_HOOK) && defined(__ASSEMBLER__) && !defined(TX_ENABLE_EXECUTION_CHANGE_NOTIFY)
#define TX_ENABLE_EXECUTION_CHANGE_NOTIFY
#endif

#endif /* COREFIT_THREADX_CONFIG_H */
