/* Test double for ThreadX, with the traps that bear on the port:
 *  - waking a thread switches to it at once, even with interrupts masked, unless a variable bars that;
 *  - timers call back in a thread, on any core unless pinned, and one misses a tick that comes during its callback;
 *  - an interrupt may not change a priority;
 *  - under SMP, a core that holds a spin lock must not wait for the kernel's. */
#include <stdlib.h>

#include "corefit_image.h"
#include "corefit_threadx.h"
#include "scheduler.h"

#define REFUSED 0x10U

const uint64_t double_tick_hz = TX_TIMER_TICKS_PER_SECOND;
const bool double_larger_is_more_urgent = false;

/* ---- What differs under SMP ---- */

#ifdef TX_THREAD_SMP_MAX_CORES
const int double_cores = TX_THREAD_SMP_MAX_CORES;
volatile ULONG _tx_thread_system_state[TX_THREAD_SMP_MAX_CORES];
TX_THREAD *_tx_thread_current_ptr[TX_THREAD_SMP_MAX_CORES];
TX_THREAD *_tx_thread_execute_ptr[TX_THREAD_SMP_MAX_CORES];

#define IS_BARRED (_tx_thread_system_state[double_core] != 0)
#define CURRENT _tx_thread_current_ptr[double_core]
#define NEXT _tx_thread_execute_ptr[double_core]
#else
const int double_cores = 1;
volatile UINT _tx_thread_preempt_disable;
volatile ULONG _tx_thread_system_state;
TX_THREAD *_tx_thread_current_ptr;
TX_THREAD *_tx_thread_execute_ptr;

#define IS_BARRED (_tx_thread_preempt_disable != 0)
#define CURRENT _tx_thread_current_ptr
#define NEXT _tx_thread_execute_ptr
#endif

static int tickets_held[DOUBLE_MOST_CORES];

static void enter_kernel(void) {
  assert(tickets_held[double_core] == 0 && "a service was called under a spin lock");
}

#ifdef TX_THREAD_SMP_MAX_CORES
static double_lock_t kernel_lock;
static bool has_looked[DOUBLE_MOST_CORES];

UINT _tx_thread_smp_protect(VOID) {
  enter_kernel();
  double_lock(&kernel_lock);
  return (UINT)kernel_lock.depth;
}

VOID _tx_thread_smp_unprotect(UINT posture) {
  assert(posture == (UINT)kernel_lock.depth);
  double_unlock(&kernel_lock);
}

UINT tx_thread_smp_core_get(VOID) {
  return (UINT)double_core;
}

UINT tx_thread_smp_core_exclude(TX_THREAD *thread, ULONG forbidden) {
  const ULONG allowed = TX_THREAD_SMP_CORE_MASK & ~forbidden;
  if (double_refuses()) {
    return REFUSED;
  }
  double_find(thread)->core = __builtin_popcountl(allowed) == 1 ? __builtin_ctzl(allowed) : DOUBLE_UNPINNED;
  return TX_SUCCESS;
}

UINT tx_timer_smp_core_exclude(TX_TIMER *timer, ULONG forbidden) {
  timer->excluded = forbidden;
  return TX_SUCCESS;
}

unsigned double_draw(unsigned *drawn) {
  assert(double_locks > 0 && tickets_held[double_core] == 0);
  tickets_held[double_core]++;
  has_looked[double_core] = false;
  return (*drawn)++;
}

unsigned double_look(const unsigned *served) {
  double_work(has_looked[double_core] ? 50 : 0);
  has_looked[double_core] = true;
  return *served;
}

void double_serve(unsigned *served, unsigned next) {
  tickets_held[double_core]--;
  *served = next;
}
#endif

/* ---- Interrupts and switches ---- */

/* The posture is a flag, and does not nest. */
UINT tx_interrupt_control(UINT posture) {
  static UINT postures[DOUBLE_MOST_CORES];
  const UINT old = postures[double_core];
  postures[double_core] = posture;
  if (posture != old) {
    (posture == TX_INT_DISABLE ? double_mask : double_unmask)();
  }
  return old;
}

/* A switch that was barred waits until the kernel is asked to make it. */
static bool owes_switch[DOUBLE_MOST_CORES];

VOID _tx_thread_system_preempt_check(VOID) {
  enter_kernel();
  if (owes_switch[double_core] && double_in_thread() && !IS_BARRED) {
    owes_switch[double_core] = false;
    double_allow_preemption();
  }
}

static void make_ready(TX_THREAD *thread) {
  const double_thread_t *woken = double_find(thread);
  if (double_in_thread() && woken->core == double_core && woken->priority < double_current()->priority) {
    assert((IS_BARRED || double_locks == 0) && "ThreadX would switch inside this critical section");
    if (IS_BARRED && !owes_switch[double_core]) {
      owes_switch[double_core] = true;
      NEXT = thread;
      double_forbid_preemption();
    }
  }
  double_reschedule();
}

__attribute__((weak)) VOID _tx_execution_thread_enter(VOID);
__attribute__((weak)) VOID _tx_execution_thread_exit(VOID);

void double_on_switch(void) {
  const bool has_hooks = _tx_execution_thread_enter != NULL;
  NEXT = double_current() != NULL ? double_current()->handle : NULL;
  if (has_hooks && CURRENT != NULL) {
    _tx_execution_thread_exit();
  }
  CURRENT = NEXT;
  if (has_hooks && CURRENT != NULL) {
    _tx_execution_thread_enter();
  }
}

/* ---- Threads ---- */

static void enter(void *argument) {
  TX_THREAD *thread = argument;
  thread->entry(thread->tx_thread_entry_parameter);
}

UINT tx_thread_create(TX_THREAD *thread, CHAR *name, VOID (*entry)(ULONG), ULONG input, VOID *stack,
                      ULONG bytes, UINT priority, UINT threshold, ULONG slice, UINT start) {
  assert(stack != NULL && thread->entry == NULL && threshold == priority && slice == TX_NO_TIME_SLICE);
  if (priority >= TX_MAX_PRIORITIES || bytes < TX_MINIMUM_STACK || double_refuses()) {
    return REFUSED;
  }
  double_thread_t *created = double_create(thread, name, (int)priority, bytes);
  created->body = enter;
  created->argument = thread;
  thread->entry = entry;
  thread->tx_thread_entry_parameter = input;
  thread->tx_thread_user_priority = priority;
  return start == TX_DONT_START ? TX_SUCCESS : tx_thread_resume(thread);
}

UINT tx_thread_resume(TX_THREAD *thread) {
  double_start(double_find(thread));
  make_ready(thread);
  return TX_SUCCESS;
}

static void spawn(TX_THREAD *thread, const char *name, int priority, int core, void (*body)(void *)) {
  double_thread_t *created = double_create(thread, name, priority, 1024);
  thread->tx_thread_user_priority = (UINT)priority;
  created->core = core;
  created->body = body;
  double_start(created);
}

void double_spawn(const char *name, int priority, int core, void (*body)(void *)) {
  spawn(calloc(1, sizeof(TX_THREAD)), name, priority, core, body);
  double_reschedule();
}

UINT tx_thread_priority_change(TX_THREAD *thread, UINT priority, UINT *old) {
  assert(double_in_thread() && double_locks == 0 && priority < TX_MAX_PRIORITIES);
  *old = thread->tx_thread_user_priority;
  thread->tx_thread_user_priority = priority;
  double_set_priority(double_find(thread), (int)priority);
  return TX_SUCCESS;
}

VOID tx_thread_relinquish(VOID) {
  double_yield();
}

UINT tx_thread_sleep(ULONG ticks) {
  double_sleep_until(double_ticks + ticks);
  return TX_SUCCESS;
}

TX_THREAD *tx_thread_identify(VOID) {
  return CURRENT;
}

void tx_thread_vfp_enable(void) {
  CURRENT->keeps_floating_point = 1;
}

/* ---- Semaphores ---- */

UINT tx_semaphore_create(TX_SEMAPHORE *semaphore, CHAR *name, ULONG count) {
  assert(name != NULL && !semaphore->is_created);
  if (double_refuses()) {
    return REFUSED;
  }
  semaphore->is_created = 1;
  semaphore->count = (UINT)count;
  return TX_SUCCESS;
}

UINT tx_semaphore_get(TX_SEMAPHORE *semaphore, ULONG wait) {
  assert(semaphore->is_created && wait == TX_WAIT_FOREVER && semaphore->tx_semaphore_suspended_count == 0);
  if (semaphore->count > 0) {
    semaphore->count--;
  } else {
    semaphore->tx_semaphore_suspended_count = 1;
    semaphore->waiter = CURRENT;
    double_wait(&semaphore->handed);
  }
  return TX_SUCCESS;
}

UINT tx_semaphore_ceiling_put(TX_SEMAPHORE *semaphore, ULONG ceiling) {
  assert(semaphore->is_created);
  enter_kernel();
  if (semaphore->tx_semaphore_suspended_count > 0) {
    semaphore->tx_semaphore_suspended_count = 0;
    semaphore->handed = 1;
    make_ready(semaphore->waiter);
  } else if (semaphore->count < ceiling) {
    semaphore->count++;
  } else {
    return REFUSED;
  }
  return TX_SUCCESS;
}

UINT tx_semaphore_put(TX_SEMAPHORE *semaphore) {
  return tx_semaphore_ceiling_put(semaphore, TX_WAIT_FOREVER);
}

/* ---- Time ---- */

TX_THREAD _tx_timer_thread;
static TX_TIMER *timers;
static unsigned has_expired; /* until the timer thread takes that up, timers do not move */
static uint32_t time_offset = (uint32_t)-7;

ULONG tx_time_get(VOID) {
  enter_kernel();
  return (uint32_t)(double_ticks + time_offset);
}

VOID tx_time_set(ULONG time) {
  time_offset = (uint32_t)(time - double_ticks);
}

/* Moves the timers on by a tick, and calls back those that expire. */
static void serve_timers(void) {
  TX_TIMER *expired[8];
  size_t count = 0;
  for (TX_TIMER *timer = timers; timer != NULL; timer = timer->next) {
    if (timer->is_active && timer->left > 0 && --timer->left == 0) {
      assert(count < 8);
      expired[count++] = timer;
    }
  }
  for (size_t i = 0; i < count; i++) {
    if (double_in_thread()) { /* moves to the last core that the timer allows */
      double_current()->core = 31 - __builtin_clz(((1U << double_cores) - 1) & ~(unsigned)expired[i]->excluded);
      double_reschedule();
    }
    expired[i]->expire(expired[i]->input);
    expired[i]->left = expired[i]->period;
  }
}

#ifndef TX_TIMER_PROCESS_IN_ISR
static void run_timer_thread(void *unused) {
  (void)unused;
  for (;;) {
    double_wait(&has_expired);
    serve_timers();
  }
}
#endif

void double_on_tick(void) {
  for (const TX_TIMER *timer = timers; timer != NULL; timer = timer->next) {
    has_expired |= timer->is_active && timer->left == 1;
  }
#ifdef TX_TIMER_PROCESS_IN_ISR
  has_expired = 0;
#endif
  if (!has_expired) {
    serve_timers();
  }
}

UINT tx_timer_create(TX_TIMER *timer, CHAR *name, VOID (*expire)(ULONG), ULONG input, ULONG first,
                     ULONG period, UINT activate) {
  assert(name != NULL && first > 0 && timer->expire == NULL);
  if (double_refuses()) {
    return REFUSED;
  }
#ifndef TX_TIMER_PROCESS_IN_ISR
  if (timers == NULL) {
    spawn(&_tx_timer_thread, "corefit/timers", TX_TIMER_THREAD_PRIORITY, 0, run_timer_thread);
  }
#endif
  *timer = (TX_TIMER){expire, input, first, period, activate, timers, 0};
  timers = timer;
  return TX_SUCCESS;
}

UINT tx_timer_activate(TX_TIMER *timer) {
  const UINT status = timer->is_active ? REFUSED : TX_SUCCESS;
  assert(timer->expire != NULL);
  enter_kernel();
  timer->is_active = 1;
  return status;
}

UINT tx_timer_deactivate(TX_TIMER *timer) {
  enter_kernel();
  timer->is_active = 0;
  return TX_SUCCESS;
}

/* ---- What the user supplies, for the clock of application.h ---- */

#if COREFIT_ONE_SHOT
static void on_alarm(void *unused) {
  (void)unused;
  corefit_timer_fired();
}

void corefit_arm_timer(unsigned core, uint32_t count) {
  static double_alarm_t alarms[DOUBLE_MOST_CORES];
  const uint64_t now = double_now_ns / 40;
  const int32_t ahead = (int32_t)(count - ((uint32_t)now - 100000U));
  assert((int)core == double_core && double_locks > 0);
  alarms[core].core = double_core;
  alarms[core].handler = on_alarm;
  double_arm(&alarms[core], ahead > 0 ? (now + (uint64_t)ahead) * 40 : double_now_ns);
}
#endif
