/* Test double for RTEMS. It reads the configuration as <rtems/confdefs.h> would, and keeps its
 * limits on tasks, extensions, priorities and stacks. Each core has a tick of its own, unless
 * CLOCK_DRIVER_USE_ONLY_BOOT_PROCESSOR is defined. */
#include <rtems.h>
#include <rtems/score/threaddispatch.h>
#include <rtems/score/watchdogimpl.h>
#include <rtems/thread.h>
#include <rtems/timecounter.h>

#include "corefit_rtems.h"
#include "corefit_image.h"
#include "scheduler.h"

#ifndef DOUBLE_NO_FRAGMENT
#include "corefit_rtems_config.h"
#else
#define CONFIGURE_MAXIMUM_PRIORITY 255
#define CONFIGURE_MAXIMUM_TASKS 1
#endif
#ifndef CONFIGURE_MAXIMUM_USER_EXTENSIONS
#define CONFIGURE_MAXIMUM_USER_EXTENSIONS 0
#endif
#ifndef CONFIGURE_MINIMUM_TASK_STACK_SIZE
#define CONFIGURE_MINIMUM_TASK_STACK_SIZE RTEMS_MINIMUM_STACK_SIZE
#endif

enum { MOST = 128 };

const uint64_t double_tick_hz = 1000000 / CONFIGURE_MICROSECONDS_PER_TICK;
const int double_cores = CONFIGURE_MAXIMUM_PROCESSORS;
const bool double_larger_is_more_urgent = false;

/* ---- Locks ---- */

struct double_processor {
  uint64_t ticks;
  Watchdog_Control *watchdog;
};

static Per_CPU_Control processors[DOUBLE_MOST_CORES];

Per_CPU_Control *_Per_CPU_Get_by_index(uint32_t index) {
  return &processors[index];
}

Per_CPU_Control *_Per_CPU_Get(void) {
  return &processors[double_core];
}

uint32_t _Per_CPU_Get_index(const Per_CPU_Control *processor) {
  return (uint32_t)(processor - processors);
}

rtems_interrupt_level double_disable_interrupts(void) {
  double_mask();
  return (rtems_interrupt_level)double_locks;
}

void rtems_interrupt_local_enable(rtems_interrupt_level level) {
  assert((int)level == double_locks);
  double_unmask();
}

void rtems_interrupt_lock_initialize(rtems_interrupt_lock *lock, const char *name) {
  assert(name != NULL && lock->depth == 0);
}

void rtems_interrupt_lock_acquire(rtems_interrupt_lock *lock, rtems_interrupt_lock_context *context) {
  double_lock((double_lock_t *)lock);
  assert(lock->depth == 1 && "these locks do not nest");
  context->depth = double_locks;
}

void rtems_interrupt_lock_release(rtems_interrupt_lock *lock, rtems_interrupt_lock_context *context) {
  assert(context->depth == double_locks);
  double_unlock((double_lock_t *)lock);
}

static int dispatch_bans[DOUBLE_MOST_CORES];

Per_CPU_Control *_Thread_Dispatch_disable_critical(const rtems_interrupt_lock_context *context) {
  assert(context->depth == double_locks && double_locks > 0);
  dispatch_bans[double_core]++;
  double_forbid_preemption();
  return &processors[double_core];
}

void _Thread_Dispatch_enable(Per_CPU_Control *processor) {
  assert(processor == &processors[double_core]);
  dispatch_bans[double_core]--;
  double_allow_preemption();
}

static void dispatch(void) {
  assert((double_locks == 0 || dispatch_bans[double_core] > 0 || double_in_isr()) &&
         "a dispatch with interrupts masked is a fatal error");
  double_reschedule();
}

/* ---- Time ---- */

static struct timecounter timecounter = {1000000000};
struct timecounter *_Timecounter = &timecounter;

uint64_t rtems_clock_get_uptime_nanoseconds(void) {
  return double_clock();
}

/* Returns the fraction of a second, in 32 bits. */
static uint64_t fraction_of(uint64_t ns) {
  return ((ns % 1000000000 << 32) + 999999999) / 1000000000;
}

int64_t rtems_clock_get_monotonic_sbintime(void) {
  const uint64_t ns = double_clock();
  return (int64_t)((ns / 1000000000 << 32) + fraction_of(ns));
}

void rtems_clock_get_monotonic_coarse_bintime(struct bintime *time) {
  time->sec = (int64_t)(double_tick_time(double_ticks) / 1000000000);
  time->frac = fraction_of(double_tick_time(double_ticks)) << 32;
}

uint32_t rtems_configuration_get_microseconds_per_tick(void) {
  return CONFIGURE_MICROSECONDS_PER_TICK;
}

void _Watchdog_Preinitialize(Watchdog_Control *watchdog, Per_CPU_Control *processor) {
  watchdog->processor = processor;
}

Per_CPU_Control *_Watchdog_Get_CPU(const Watchdog_Control *watchdog) {
  return watchdog->processor;
}

void _Watchdog_Initialize(Watchdog_Control *watchdog, void (*routine)(Watchdog_Control *)) {
  watchdog->routine = routine;
}

uint64_t _Watchdog_Per_CPU_insert_ticks(Watchdog_Control *watchdog, Per_CPU_Control *processor,
                                        uint32_t ticks) {
  assert(double_locks > 0 && ticks == 1 && processor->watchdog == NULL);
  processor->watchdog = watchdog;
  return processor->ticks + ticks;
}

static void tick(Per_CPU_Control *processor) {
  Watchdog_Control *watchdog = processor->watchdog;
  processor->ticks++;
  processor->watchdog = NULL;
  if (watchdog != NULL) {
    watchdog->routine(watchdog);
  }
}

#ifdef CLOCK_DRIVER_USE_ONLY_BOOT_PROCESSOR
void double_on_tick(void) {
  for (int core = 0; core < double_cores; core++) {
    tick(&processors[core]);
  }
}
#else
void double_on_tick(void) {
  tick(&processors[double_core]);
}

__attribute__((constructor)) static void start_ticks(void) {
  for (int core = 1; core < double_cores; core++) {
    double_tick_on(core, 0);
  }
}
#endif

#if COREFIT_ONE_SHOT
/* The user's timer, for the clock of application.h. */
static void on_alarm(void *unused) {
  (void)unused;
  corefit_timer_fired();
}

__attribute__((weak)) void corefit_arm_timer(unsigned core, uint32_t count) {
  static double_alarm_t alarms[DOUBLE_MOST_CORES];
  assert((int)core == double_core && double_locks > 0);
  const int32_t ahead = (int32_t)(count - ((uint32_t)(double_now_ns / 40) - 100000U));
  alarms[core].core = double_core;
  alarms[core].handler = on_alarm;
  double_arm(&alarms[core], ahead > 0 ? (double_now_ns / 40 + (uint64_t)ahead) * 40 : double_now_ns);
}
#endif

/* ---- Schedulers ---- */

#ifdef CONFIGURE_SCHEDULER_TABLE_ENTRIES
static const double_scheduler_t schedulers[] = {CONFIGURE_SCHEDULER_TABLE_ENTRIES};
static const rtems_id assignments[] = {CONFIGURE_SCHEDULER_ASSIGNMENTS};
#else
static const struct { rtems_name name; } schedulers[] = {{rtems_build_name('M', 'E', 'D', 'F')}};
static const rtems_id assignments[DOUBLE_MOST_CORES];
#endif

uint32_t rtems_scheduler_get_processor(void) {
  return (uint32_t)double_core;
}

uint32_t rtems_scheduler_get_processor_maximum(void) {
  return CONFIGURE_MAXIMUM_PROCESSORS;
}

rtems_status_code rtems_scheduler_get_maximum_priority(rtems_id scheduler, rtems_task_priority *priority) {
  assert(scheduler < sizeof schedulers / sizeof schedulers[0]);
  *priority = CONFIGURE_MAXIMUM_PRIORITY;
  return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_scheduler_ident(rtems_name name, rtems_id *id) {
  for (*id = 0; *id < sizeof schedulers / sizeof schedulers[0]; ++*id) {
    if (schedulers[*id].name == name) {
      return RTEMS_SUCCESSFUL;
    }
  }
  return RTEMS_INVALID_NAME;
}

rtems_status_code rtems_scheduler_ident_by_processor(uint32_t processor, rtems_id *id) {
  *id = assignments[processor];
  return RTEMS_SUCCESSFUL;
}

/* ---- Tasks ---- */

static struct task {
  rtems_tcb tcb; /* first, so that a thread's handle is its control block */
  char name[5];
  double_thread_t *thread;
} tasks[MOST];

static rtems_id last_id;
static unsigned task_count = 1; /* Init, which main() stands for */

static void enter(void *argument) {
  const rtems_tcb *tcb = argument;
  tcb->Start.Entry.Kinds.Numeric.entry(tcb->Start.Entry.Kinds.Numeric.argument);
}

rtems_status_code rtems_task_create(rtems_name name, rtems_task_priority priority, size_t stack_bytes,
                                    uint32_t modes, uint32_t attributes, rtems_id *id) {
  assert(name != 0 && modes == 0 && attributes == RTEMS_FLOATING_POINT);
  if (priority < 1 || priority > CONFIGURE_MAXIMUM_PRIORITY) {
    return RTEMS_INVALID_PRIORITY;
  }
  if (task_count == CONFIGURE_MAXIMUM_TASKS || double_refuses()) {
    return RTEMS_TOO_MANY;
  }
  task_count++;
  struct task *task = &tasks[*id = ++last_id];
  for (unsigned at = 0; at < 4; at++) {
    task->name[at] = (char)(name >> (24 - 8 * at));
  }
  const size_t least = CONFIGURE_MINIMUM_TASK_STACK_SIZE;
  task->thread = double_create(task, task->name, (int)priority, stack_bytes < least ? least : stack_bytes);
  task->thread->body = enter;
  task->thread->argument = task;
  return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_task_construct(const rtems_task_config *config, rtems_id *id) {
  const size_t stack_bytes = config->storage_size - config->maximum_thread_local_storage_size;
  assert((uintptr_t)config->storage_area % RTEMS_TASK_STORAGE_ALIGNMENT == 0);
  return stack_bytes < CONFIGURE_MINIMUM_TASK_STACK_SIZE
             ? RTEMS_INVALID_SIZE
             : rtems_task_create(config->name, config->initial_priority, stack_bytes,
                                 config->initial_modes, config->attributes, id);
}

rtems_status_code rtems_task_delete(rtems_id task) {
  task_count--;
  double_delete(tasks[task].thread);
  return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_task_set_scheduler(rtems_id task, rtems_id scheduler,
                                           rtems_task_priority priority) {
  double_thread_t *thread = tasks[task].thread;
  thread->priority = (int)priority;
  for (int core = 0; core < double_cores; core++) {
    thread->core = assignments[core] == scheduler ? core : thread->core;
  }
  return double_refuses() ? RTEMS_TOO_MANY : RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_task_start(rtems_id task, rtems_task (*entry)(rtems_task_argument),
                                   rtems_task_argument argument) {
  tasks[task].tcb.Start.Entry.Kinds.Numeric.entry = entry;
  tasks[task].tcb.Start.Entry.Kinds.Numeric.argument = argument;
  double_start(tasks[task].thread);
  dispatch();
  return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_task_set_priority(rtems_id task, rtems_task_priority priority,
                                          rtems_task_priority *old) {
  assert(double_locks == 0 && priority >= 1);
  assert(priority < CONFIGURE_MAXIMUM_PRIORITY && "it would wait behind the idle task for ever");
  *old = (rtems_task_priority)tasks[task].thread->priority;
  double_set_priority(tasks[task].thread, (int)priority);
  return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_task_wake_after(rtems_interval ticks) {
  if (ticks == RTEMS_YIELD_PROCESSOR) {
    double_yield();
  } else {
    double_sleep_until(double_ticks + ticks);
  }
  return RTEMS_SUCCESSFUL;
}

void double_spawn(const char *name, int priority, int core, void (*body)(void *)) {
  double_thread_t *thread = double_create(&tasks[++last_id], name, priority, RTEMS_MINIMUM_STACK_SIZE);
  thread->core = core;
  thread->body = body;
  double_start(thread);
  dispatch();
}

/* ---- The extension at switches ---- */

static void (*thread_switch)(rtems_tcb *, rtems_tcb *);
static bool is_switching[DOUBLE_MOST_CORES];

rtems_status_code rtems_extension_create(rtems_name name, const rtems_extensions_table *table, rtems_id *id) {
  assert(name != 0 && thread_switch == NULL && CONFIGURE_MAXIMUM_USER_EXTENSIONS > 0);
  thread_switch = table->thread_switch;
  *id = 1;
  return RTEMS_SUCCESSFUL;
}

static rtems_tcb *tcb_of(const double_thread_t *thread) {
  static rtems_tcb idle;
  rtems_tcb *tcb = thread != NULL ? thread->handle : &idle;
  tcb->Real_priority.priority = 2 * (uint64_t)(thread != NULL ? thread->priority : CONFIGURE_MAXIMUM_PRIORITY);
  return tcb;
}

rtems_tcb *_Thread_Get_executing(void) {
  return tcb_of(double_current());
}

bool rtems_interrupt_is_in_progress(void) {
  return double_in_isr();
}

void double_on_switch(void) {
  if (thread_switch != NULL && double_current() != double_previous()) {
    is_switching[double_core] = true;
    thread_switch(tcb_of(double_previous()), tcb_of(double_current()));
    is_switching[double_core] = false;
  }
}

/* ---- Waiting ---- */

rtems_status_code rtems_event_system_send(rtems_id task, rtems_event_set events) {
  assert(events == RTEMS_EVENT_SYSTEM_SERVER && !is_switching[double_core]);
  tasks[task].thread->notifications = 1;
  dispatch();
  return RTEMS_SUCCESSFUL;
}

rtems_status_code rtems_event_system_receive(rtems_event_set wanted, uint32_t options,
                                             rtems_interval ticks, rtems_event_set *events) {
  assert(options == RTEMS_WAIT && ticks == RTEMS_NO_TIMEOUT);
  double_wait(&double_current()->notifications);
  *events = wanted;
  return RTEMS_SUCCESSFUL;
}

void rtems_counting_semaphore_init(rtems_counting_semaphore *semaphore, const char *name, unsigned count) {
  assert(name != NULL);
  semaphore->count = count;
}

void rtems_counting_semaphore_wait(rtems_counting_semaphore *semaphore) {
  while (!double_wait_until(&semaphore->count, DOUBLE_NEVER)) {
  }
  semaphore->count--;
}

void rtems_counting_semaphore_post(rtems_counting_semaphore *semaphore) {
  semaphore->count++;
  dispatch();
}
