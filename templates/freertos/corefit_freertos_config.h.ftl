<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<#import "_settings.ftl" as settings>
<#macro default name value>
#ifndef ${name}
#define ${name} ${value}
#endif
</#macro>
<@target.banner "FreeRTOS settings"/>
/* Include this at the end of FreeRTOSConfig.h. It sets what you have left unset;
 * corefit_freertos.h stops the build at any value that the analysis did not assume. */
#ifndef COREFIT_FREERTOS_CONFIG_H
#define COREFIT_FREERTOS_CONFIG_H

<#include "_plan_guard.ftl">

/* Static allocation needs memory for the kernel's own tasks. Unless you have turned it on
 * yourself, you supply none. */
#if !defined(configSUPPORT_STATIC_ALLOCATION) && !defined(configKERNEL_PROVIDED_STATIC_MEMORY)
#define configKERNEL_PROVIDED_STATIC_MEMORY 1
#endif

<@default "configTICK_RATE_HZ" rtos.tick.hz/>
<@default name="configMAX_PRIORITIES" value=[kernel.max_priority + 2, kernel.highest_number + 1]?max/>
<#list settings.options as option>
<@default option.name option.value/>
</#list>
<#if kernel.is_smp>

/* Left to float, the timer task would preempt jobs on every core. */
<@default "configTIMER_SERVICE_TASK_CORE_AFFINITY" 1/>
<#if system.needs_monitor && kernel.min_priority == 1>

/* Jobs wait at the idle priority, and an idle task that yields to them spins on the kernel's locks. */
<@default "configIDLE_SHOULD_YIELD" 0/>
</#if>
</#if>
<#if system.needs_monitor>

/* The monitor must know of each tick. Unless you have a tick hook, corefit supplies it. */
#ifndef COREFIT_OWN_TICK_HOOK
#if defined(configUSE_TICK_HOOK) && configUSE_TICK_HOOK != 0
#error "corefit needs the tick hook too: call corefit_tick() from your vApplicationTickHook() and define COREFIT_OWN_TICK_HOOK, or, if you have none, set configUSE_TICK_HOOK to 0"
#endif
#undef configUSE_TICK_HOOK
#endif
<@default "configUSE_TICK_HOOK" 1/>

#if defined(traceTASK_SWITCHED_IN) && !defined(COREFIT_OWN_SWITCH_HOOK)
#error "corefit needs traceTASK_SWITCHED_IN too: call void corefit_switched_in(void) from yours, and define COREFIT_OWN_SWITCH_HOOK"
#endif
<#else>

<@default "configUSE_TICK_HOOK" 0/>
#if !defined(INCLUDE_xTaskDelayUntil) && !defined(INCLUDE_vTaskDelayUntil)
#define INCLUDE_xTaskDelayUntil 1
#endif
</#if>

/* The hook declares its function itself, since assembly files include FreeRTOSConfig.h too. */
#if !defined(traceTASK_SWITCHED_IN) && !defined(COREFIT_OWN_SWITCH_HOOK)
#define COREFIT_SETS_SWITCH_HOOK
#define traceTASK_SWITCHED_IN()            \
  do {                                     \
    extern void corefit_switched_in(void); \
    corefit_switched_in();                 \
  } while (0)
#endif

#endif /* COREFIT_FREERTOS_CONFIG_H */
