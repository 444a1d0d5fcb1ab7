/* What the tests' applications share. Include it after the target's header. Times are in us. */
#include <stdio.h>
#include <stdlib.h>

#include "corefit_tables.h"
#include "scheduler.h"

#define NOW ((unsigned long long)(double_now_ns / 1000))

/* Defines a task's function; us may use n, which counts its jobs from 0. */
#define JOB(entry, us)                                           \
  void entry(void) {                                             \
    static unsigned n;                                           \
    printf("%llu begin %s on %d\n", NOW, #entry, double_core);   \
    double_work((uint64_t)(us) * 1000);                          \
    printf("%llu end %s\n", NOW, #entry);                        \
    n++;                                                         \
  }

#if COREFIT_RESOURCES > 0
static inline void section(const char *who, unsigned resource, uint64_t us) {
  static bool is_taken[COREFIT_RESOURCES];
  assert(corefit_take(resource) == COREFIT_OK && !is_taken[resource]);
  is_taken[resource] = true;
  printf("%llu enter %s\n", NOW, who);
  double_work(us * 1000);
  printf("%llu leave %s\n", NOW, who);
  is_taken[resource] = false;
  assert(corefit_give(resource) == COREFIT_OK);
}
#endif

/* A JOB with one section in it. */
#define SHARER(entry, before_us, resource, inside_us, after_us)  \
  void entry(void) {                                             \
    static unsigned n;                                           \
    printf("%llu begin %s on %d\n", NOW, #entry, double_core);   \
    double_work((uint64_t)(before_us) * 1000);                   \
    section(#entry, COREFIT_RESOURCE_##resource, (inside_us));   \
    double_work((uint64_t)(after_us) * 1000);                    \
    printf("%llu end %s\n", NOW, #entry);                        \
    n++;                                                         \
  }

static inline void print_event(unsigned core, corefit_event_t event, unsigned task_id) {
  static const char *const names[COREFIT_EVENT_COUNT] = {
      "too-soon", "busy",    "shed", "overrun",  "hi-overrun",  "hi-mode",
      "lo-mode",  "dropped", "miss", "stranger", "slow-monitor", "overstay",
      "nested",   "slept",   "undeclared"};
  const corefit_task_t *task = corefit_cores[core].tasks;
  while (task->id != task_id) {
    task++;
  }
  assert(corefit_event_count(core, event) > 0);
  printf("%llu %s %s\n", NOW, names[event], task->name);
}

/* Releases a sporadic task from double_on_interrupt(). */
static inline corefit_status_t release_from_interrupt(unsigned task_id) {
#if defined(COREFIT_FREERTOS_H) || defined(COREFIT_ESP_IDF_H)
  BaseType_t woken = pdFALSE;
  return corefit_release_from_isr(task_id, &woken);
#else
  return corefit_release(task_id);
#endif
}

/* 25 MHz, so that it wraps after 172 s, and for the first time after 4 ms. */
#ifndef DOUBLE_READING
#define DOUBLE_READING (uint32_t)(double_clock() / 40) - 100000U
#endif

#ifndef DOUBLE_NO_CLOCK
__attribute__((weak)) uint32_t corefit_clock(void) {
  return DOUBLE_READING;
}
#endif

__attribute__((weak)) void double_boot(void (*start)(void)) {
  start();
}

/* A test may set this to do more, once corefit has started. */
static void (*after_start)(void);
static bool readings_are_free;

static inline void start_corefit(void) {
  corefit_set_hook(print_event);
  corefit_status_t status = corefit_start();
  if (status != COREFIT_OK) {
    printf("corefit_start returned %d\n", (int)status);
    exit(0);
  }
  double_reading_ns = readings_are_free ? 0 : double_reading_ns;
  assert(corefit_start() == COREFIT_ALREADY_STARTED);
  assert(corefit_thread(COREFIT_TASK_COUNT) == 0);
  assert(corefit_release(COREFIT_TASK_COUNT) == COREFIT_NOT_SPORADIC);
  if (after_start != NULL) {
    after_start();
  }
}

/* Starts corefit and runs it, with double_on_interrupt() at every step unless that is 0. */
static inline int run_with_costs(uint64_t until_us, uint64_t step_us) {
  double_boot(start_corefit);
  double_run(until_us * 1000, step_us * 1000);
  return 0;
}

/* The same, but once corefit has started it takes no time, so that timelines come out round. */
static inline int run(uint64_t until_us, uint64_t step_us) {
  readings_are_free = true;
  return run_with_costs(until_us, step_us);
}
