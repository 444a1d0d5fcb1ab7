<#import "_target.ftl" as target>
<#import "_kernel.ftl" as kernel>
<@kernel.refuse_without_background_room 0/>
<@target.banner "ESP-IDF start-up"/>
/* To use it:
 *  - Include corefit_esp_idf.cmake in the project's CMakeLists.txt, before project().
 *  - Write the functions marked below.
 *  - Call corefit_start() from app_main(), and see that it returns COREFIT_OK. */
#ifndef COREFIT_ESP_IDF_H
#define COREFIT_ESP_IDF_H

#include "sdkconfig.h"

#include "freertos/FreeRTOS.h"
#include "freertos/task.h"

#include "corefit_config.h"
#include "corefit_runtime.h"

<#include "_plan_guard.ftl">

<@target.image_selection/>

/* ---- What the analysis assumed ---- */

#if CONFIG_FREERTOS_HZ != ${rtos.tick.hz}
#error "set CONFIG_FREERTOS_HZ=${rtos.tick.hz} in sdkconfig: the analysis counted that tick"
#endif
<#if kernel.is_smp>
#ifdef CONFIG_FREERTOS_UNICORE
#error "turn CONFIG_FREERTOS_UNICORE off in sdkconfig: the tasks were placed on 2 cores"
#endif
<#else>
#ifndef CONFIG_FREERTOS_UNICORE
#error "set CONFIG_FREERTOS_UNICORE=y in sdkconfig: the analysis assumed a kernel on one core"
#endif
</#if>
#ifdef CONFIG_FREERTOS_SMP
#error "turn CONFIG_FREERTOS_SMP off in sdkconfig: this code is for ESP-IDF's default kernel"
#endif
<#if cores[0].clock_hz??>
<#assign mhz = (cores?map(core -> core.clock_hz!0)?max / 1000000)?ceiling>
#if defined(CONFIG_ESP_DEFAULT_CPU_FREQ_MHZ) && CONFIG_ESP_DEFAULT_CPU_FREQ_MHZ < ${mhz}
#error "set CONFIG_ESP_DEFAULT_CPU_FREQ_MHZ to ${mhz} in sdkconfig, or correct the board's clock: the budgets are for that speed"
#endif
</#if>
<@target.static_assert "(configMAX_PRIORITIES) > ${kernel.highest_number}" "configMAX_PRIORITIES_must_be_at_least_${kernel.highest_number + 1}"/>
<@target.static_assert "(configMAX_TASK_NAME_LEN) > ${kernel.longest_name}" "CONFIG_FREERTOS_MAX_TASK_NAME_LEN_must_be_at_least_${kernel.longest_name + 1}"/>

/* What you may define otherwise. */
#include "corefit_esp_idf_defaults.h"

<@kernel.extern_c>
<@kernel.api "TaskHandle_t"/>

/* corefit_release() for an interrupt handler that is not registered with ESP_INTR_FLAG_IRAM.
 * Pass *woken on to portYIELD_FROM_ISR(). */
corefit_status_t corefit_release_from_isr(unsigned task_id, BaseType_t *woken);

/* Call it in each such handler that is listed under `interrupts`, with that wcet, or the job that
 * it interrupts is charged for it. */
void corefit_credit_interrupt(uint32_t wcet_ns);
</@kernel.extern_c>

#endif /* COREFIT_ESP_IDF_H */
