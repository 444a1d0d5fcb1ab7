/* Test double for ESP-IDF's kernel. As on the chips, core 1's tick comes half a period after core
 * 0's, and each tick ends a time slice. */
#include <stdlib.h>

#include "freertos/FreeRTOS.h"
#include "freertos/task.h"

#include "esp_freertos_hooks.h"
#include "esp_timer.h"
#include "freertos/idf_additions.h"
#include "freertos/semphr.h"
#include "scheduler.h"

#define LAG_NS(core) ((uint64_t)(core) * 500000000 / configTICK_RATE_HZ)

const uint64_t double_tick_hz = configTICK_RATE_HZ;
const int double_cores = configNUMBER_OF_CORES;
const bool double_larger_is_more_urgent = true;

/* A test clears this to stand for a write to flash, in which only the kernel's hooks run. */
bool double_cache_is_on = true;

static void (*tick_hooks[configNUMBER_OF_CORES])(void);

bool spi_flash_cache_enabled(void) {
  return double_cache_is_on;
}

int64_t esp_timer_get_time(void) {
  assert(double_cache_is_on);
  return (int64_t)(double_clock() / 1000);
}

/* ---- Hooks ---- */

esp_err_t esp_register_freertos_tick_hook_for_cpu(void (*hook)(void), UBaseType_t core) {
  assert(tick_hooks[core] == NULL);
  tick_hooks[core] = double_refuses() ? NULL : hook;
  return tick_hooks[core] != NULL ? ESP_OK : ESP_ERR_NOT_FOUND;
}

void double_on_tick(void) {
  if (tick_hooks[double_core] != NULL) {
    tick_hooks[double_core]();
  }
  if (double_current() != NULL) {
    double_move_to_back(double_current());
  }
}

/* The names that the linker's --wrap gives. */
void __real_vTaskSwitchContext(void) {}
__attribute__((weak)) void __wrap_vTaskSwitchContext(void) {}

void double_on_switch(void) {
  __wrap_vTaskSwitchContext();
}

/* ---- The port layer ---- */

BaseType_t xPortGetCoreID(void) {
  return double_core;
}

void portENTER_CRITICAL_SAFE(portMUX_TYPE *lock) {
  assert(double_cache_is_on);
  double_lock((double_lock_t *)lock);
}

void portEXIT_CRITICAL_SAFE(portMUX_TYPE *lock) {
  double_unlock((double_lock_t *)lock);
}

void portYIELD_FROM_ISR(BaseType_t woken) {
  assert(double_in_isr());
}

/* ---- Tasks ---- */

TaskHandle_t xTaskCreateStaticPinnedToCore(TaskFunction_t body, const char *name, uint32_t bytes,
                                           void *argument, UBaseType_t priority, StackType_t *stack,
                                           StaticTask_t *tcb, BaseType_t core) {
  assert(stack != NULL && core < configNUMBER_OF_CORES && priority < configMAX_PRIORITIES);
  if (double_refuses()) {
    return NULL;
  }
  double_thread_t *thread = double_create(tcb, name, (int)priority, bytes);
  thread->body = body;
  thread->argument = argument;
  thread->core = (int)core;
  tcb->uxDummy12[0] = priority;
  double_start(thread);
  double_reschedule();
  return (TaskHandle_t)tcb;
}

void double_spawn(const char *name, int priority, int core, void (*body)(void *)) {
  static StackType_t stack;
  xTaskCreateStaticPinnedToCore(body, name, 1, NULL, (UBaseType_t)priority, &stack,
                                calloc(1, sizeof(StaticTask_t)), core);
}

static void (*app_main)(void);

static void main_task(void *unused) {
  app_main();
}

void double_boot(void (*start)(void)) {
  app_main = start;
  for (int core = 0; core < double_cores; core++) {
    double_tick_on(core, LAG_NS(core));
  }
  double_spawn("main", 1, 0, main_task);
}

static int suspensions[configNUMBER_OF_CORES];

void vTaskSuspendAll(void) {
  suspensions[double_core]++;
  double_forbid_preemption();
}

BaseType_t xTaskResumeAll(void) {
  suspensions[double_core]--;
  double_allow_preemption();
  return pdFALSE;
}

BaseType_t xTaskGetSchedulerState(void) {
  const bool has_started = double_in_thread() || double_in_isr();
  return has_started && suspensions[double_core] == 0 ? taskSCHEDULER_RUNNING : 0;
}

TaskHandle_t xTaskGetCurrentTaskHandleForCore(BaseType_t core) {
  static StaticTask_t idle;
  const double_thread_t *thread = double_current_on((int)core);
  return (TaskHandle_t)(thread != NULL ? thread->handle : &idle);
}

TaskHandle_t xTaskGetCurrentTaskHandle(void) {
  return xTaskGetCurrentTaskHandleForCore(double_core);
}

BaseType_t xPortInIsrContext(void) {
  return double_in_isr() ? pdTRUE : pdFALSE;
}

void taskYIELD(void) {
  double_yield();
}

/* Core 0 counts the ticks, and core 1 finds its task ready only at its own. */
void vTaskDelay(TickType_t ticks) {
  if (ticks == 0) {
    double_yield();
  } else {
    double_wait_until(NULL, double_tick_time(double_ticks + ticks) + LAG_NS(double_core));
  }
}

void vTaskPrioritySet(TaskHandle_t task, UBaseType_t priority) {
  assert(double_in_thread() && priority < configMAX_PRIORITIES);
  ((StaticTask_t *)task)->uxDummy12[0] = priority;
  double_set_priority(double_find(task), (int)priority);
}

uint32_t ulTaskNotifyTakeIndexed(UBaseType_t index, BaseType_t clear, TickType_t ticks) {
  assert(index == 0 && clear == pdTRUE && ticks == portMAX_DELAY);
  double_wait(&double_current()->notifications);
  return 1;
}

BaseType_t xTaskNotifyGiveIndexed(TaskHandle_t task, UBaseType_t index) {
  assert(index == 0 && double_in_thread());
  double_find(task)->notifications++;
  double_reschedule();
  return pdTRUE;
}

void vTaskNotifyGiveIndexedFromISR(TaskHandle_t task, UBaseType_t index, BaseType_t *woken) {
  assert(index == 0 && double_in_isr());
  double_find(task)->notifications++;
  double_reschedule();
  *woken = pdTRUE;
}

/* ---- Semaphores ---- */

SemaphoreHandle_t xSemaphoreCreateCountingStatic(UBaseType_t most, UBaseType_t count,
                                                 StaticSemaphore_t *memory) {
  memory->count = (unsigned)count;
  return memory;
}

BaseType_t xSemaphoreTake(SemaphoreHandle_t semaphore, TickType_t ticks) {
  assert(ticks == portMAX_DELAY);
  while (semaphore->count == 0) {
    double_wait_until(&semaphore->count, DOUBLE_NEVER);
  }
  semaphore->count--;
  return pdTRUE;
}

BaseType_t xSemaphoreGive(SemaphoreHandle_t semaphore) {
  assert(double_in_thread());
  semaphore->count++;
  double_reschedule();
  return pdTRUE;
}
