/* Test double for the header of this name. */
#ifndef DOUBLE_FREERTOS_H
#define DOUBLE_FREERTOS_H

#include <stddef.h>
#include <stdint.h>

#ifdef CONFIG_FREERTOS_UNICORE
#define configNUMBER_OF_CORES 1
#else
#define configNUMBER_OF_CORES 2
#endif
#ifndef CONFIG_FREERTOS_MAX_TASK_NAME_LEN
#define CONFIG_FREERTOS_MAX_TASK_NAME_LEN 16
#endif
#define configTICK_RATE_HZ CONFIG_FREERTOS_HZ
#define configMAX_PRIORITIES (25)
#define configMAX_TASK_NAME_LEN CONFIG_FREERTOS_MAX_TASK_NAME_LEN
#define configTASK_NOTIFICATION_ARRAY_ENTRIES 1

typedef long BaseType_t;
typedef unsigned long UBaseType_t;
typedef uint32_t TickType_t;
typedef uint8_t StackType_t;
typedef struct { UBaseType_t uxDummy12[2]; } StaticTask_t;
typedef struct { int depth, owner; } portMUX_TYPE;

#define pdFALSE ((BaseType_t)0)
#define pdTRUE ((BaseType_t)1)
#define portMAX_DELAY ((TickType_t)-1)
#define portMUX_INITIALIZER_UNLOCKED {0, 0}

BaseType_t xPortGetCoreID(void);
BaseType_t xPortInIsrContext(void);
void portENTER_CRITICAL_SAFE(portMUX_TYPE *lock);
void portEXIT_CRITICAL_SAFE(portMUX_TYPE *lock);
void portYIELD_FROM_ISR(BaseType_t woken);

#endif
