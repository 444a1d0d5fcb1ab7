/* Test double for the header of this name. */
#ifndef DOUBLE_TASK_H
#define DOUBLE_TASK_H

typedef struct double_task *TaskHandle_t;
typedef void (*TaskFunction_t)(void *);

#define taskSCHEDULER_RUNNING ((BaseType_t)2)

BaseType_t xTaskGetSchedulerState(void);
TaskHandle_t xTaskGetCurrentTaskHandle(void);
void vTaskSuspendAll(void);
BaseType_t xTaskResumeAll(void);
void taskYIELD(void);
void vTaskDelay(TickType_t ticks);
void vTaskPrioritySet(TaskHandle_t task, UBaseType_t priority);
uint32_t ulTaskNotifyTakeIndexed(UBaseType_t index, BaseType_t clear, TickType_t ticks);
BaseType_t xTaskNotifyGiveIndexed(TaskHandle_t task, UBaseType_t index);
void vTaskNotifyGiveIndexedFromISR(TaskHandle_t task, UBaseType_t index, BaseType_t *woken);

#endif
