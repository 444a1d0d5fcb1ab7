/* Test double: see scheduler.h. Each thread is a coroutine, and so is each core's kernel, which
 * takes its interrupts and switches its threads. double_run() resumes whichever has no work left,
 * and otherwise moves the time on to the next event. */
#undef _FORTIFY_SOURCE /* which takes a jump to another stack for a fault */
#include "scheduler.h"
#include "spin.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <ucontext.h>

enum { MOST = 128, HOST_STACK = 1 << 17, MOST_STEPS_IN_AN_INSTANT = 1000000 };

typedef struct {
  jmp_buf saved;
  bool has_begun;
  uint64_t work_ns;
} coroutine_t;

typedef struct {
  double_thread_t visible;
  coroutine_t coroutine;
  bool started;
  bool deleted;
  uint64_t turn; /* its place among its equals; 0 while it is not ready */
  const unsigned *waits_for;
  uint64_t wakes_at_ns;
  uint64_t wakes_at_tick;
} thread_t;

typedef struct {
  coroutine_t kernel;
  bool in_kernel;
  thread_t *thread;
  thread_t *previous;
  bool must_pick;
  bool yielded;
  int preemption_bans;
  double_lock_t *spins_on;
  double_alarm_t *next_alarm;
  double_alarm_t tick;
  uint64_t ticks;
  uint64_t tick_lag_ns;
} core_t;

static thread_t threads[MOST];
static thread_t *threads_end = threads;
static core_t cores[DOUBLE_MOST_CORES];
static double_alarm_t *alarms;
static jmp_buf dispatcher;
static coroutine_t *active; /* NULL outside double_run() */
static uint64_t turns;
static uint64_t next_wake_ns = DOUBLE_NEVER;
static uint64_t stop_ns;

static struct {
  int core;
  uint64_t tick;
  uint64_t period;
  void (*expire)(void *);
  void *argument;
} timers[MOST];

uint64_t double_now_ns;
uint64_t double_ticks;
uint64_t double_reading_ns = 200;
uint64_t double_yield_ns = 1000;
uint64_t double_switch_ns;
uint64_t double_interrupt_ns;
uint64_t double_switches;
uint64_t double_interrupts;
int double_core;
int double_masks[DOUBLE_MOST_CORES];
unsigned double_refusal;

static uint64_t least(uint64_t a, uint64_t b) {
  return a < b ? a : b;
}

/* ---- Coroutines. They switch by _longjmp(), since swapcontext() makes a system call. ---- */

static void resume(coroutine_t *coroutine, void (*begin)(void)) {
  active = coroutine;
  if (_setjmp(dispatcher) == 0) {
    if (active->has_begun) {
      _longjmp(active->saved, 1);
    }
    static ucontext_t context;
    active->has_begun = true;
    getcontext(&context);
    context.uc_stack.ss_sp = malloc(HOST_STACK);
    context.uc_stack.ss_size = HOST_STACK;
    makecontext(&context, begin, 0);
    setcontext(&context);
  }
  active = NULL;
}

static void leave(void) {
  if (_setjmp(active->saved) == 0) {
    _longjmp(dispatcher, 1);
  }
}

bool double_in_isr(void) {
  return active == &cores[double_core].kernel;
}

bool double_in_thread(void) {
  return active != NULL && !double_in_isr();
}

static uint64_t next_interrupt_ns(const core_t *core) {
  return core->next_alarm != NULL ? core->next_alarm->due_ns : DOUBLE_NEVER;
}

/* Lets in whatever interrupt or switch is waiting for the calling thread. */
static void give_way(void) {
  const core_t *core = &cores[double_core];
  if (double_in_thread() && double_locks == 0 &&
      (core->must_pick || next_interrupt_ns(core) <= double_now_ns)) {
    leave();
  }
}

void double_work(uint64_t ns) {
  if (active == NULL) {
    double_now_ns += ns;
  } else if (ns > 0) {
    active->work_ns = ns;
    leave();
  }
}

uint64_t double_clock(void) {
  uint64_t reading = double_now_ns;
  /* Start-up code checks that the clock runs, even where a test has made readings free. */
  double_work(active == NULL && double_reading_ns == 0 ? 20 : double_reading_ns);
  return reading;
}

void double_spin(void) {
  double_work(500);
}

/* ---- Threads ---- */

static bool is_ready(const thread_t *thread) {
  return thread->started && !thread->deleted && !thread->visible.suspended &&
         thread->wakes_at_tick <= double_ticks &&
         (thread->wakes_at_ns <= double_now_ns ||
          (thread->waits_for != NULL && *thread->waits_for != 0));
}

/* Queues the threads that have become ready, and has every core pick again. */
static void review(void) {
  next_wake_ns = DOUBLE_NEVER;
  for (thread_t *thread = threads; thread < threads_end; thread++) {
    if (!is_ready(thread)) {
      thread->turn = 0;
    } else if (thread->turn == 0) {
      thread->turn = ++turns;
    }
    if (thread->wakes_at_ns > double_now_ns) {
      next_wake_ns = least(next_wake_ns, thread->wakes_at_ns);
    }
  }
  for (int core = 0; core < double_cores; core++) {
    cores[core].must_pick = true;
  }
}

static bool precedes(const thread_t *a, const thread_t *b) {
  if (a->visible.priority != b->visible.priority) {
    return (a->visible.priority > b->visible.priority) == double_larger_is_more_urgent;
  }
  if (a->visible.deadline != b->visible.deadline) {
    return a->visible.deadline < b->visible.deadline;
  }
  return a->turn < b->turn;
}

static bool may_run_here(const thread_t *thread) {
  for (int core = 0; core < double_cores; core++) {
    if (core != double_core && cores[core].thread == thread) {
      return false;
    }
  }
  return thread->visible.core == double_core || thread->visible.core == DOUBLE_UNPINNED;
}

static thread_t *pick(void) {
  thread_t *best = NULL;
  for (thread_t *thread = threads; thread < threads_end; thread++) {
    if (thread->turn != 0 && may_run_here(thread) && (best == NULL || precedes(thread, best))) {
      best = thread;
    }
  }
  return best;
}

double_thread_t *double_create(void *handle, const char *name, int priority, size_t stack_bytes) {
  assert(threads_end < threads + MOST);
  double_thread_t *thread = &threads_end++->visible;
  thread->handle = handle;
  thread->name = name;
  thread->priority = priority;
  thread->stack_bytes = stack_bytes;
  thread->core = double_cores == 1 ? 0 : DOUBLE_UNPINNED;
  return thread;
}

void double_start(double_thread_t *thread) {
  ((thread_t *)thread)->started = true;
  printf("start %s core %d priority %d stack %zu\n", thread->name, thread->core, thread->priority,
         thread->stack_bytes);
  review();
}

void double_delete(double_thread_t *thread) {
  ((thread_t *)thread)->deleted = true;
  double_reschedule();
}

double_thread_t *double_find(const void *handle) {
  thread_t *found = NULL;
  for (thread_t *thread = threads; thread < threads_end; thread++) {
    if (thread->visible.handle == handle && !thread->deleted) {
      assert(found == NULL && "a live thread was created again");
      found = thread;
    }
  }
  assert(found != NULL && "no such thread");
  return &found->visible;
}

double_thread_t *double_current(void) {
  return double_current_on(double_core);
}

double_thread_t *double_current_on(int core) {
  return (double_thread_t *)cores[core].thread;
}

double_thread_t *double_previous(void) {
  return (double_thread_t *)cores[double_core].previous;
}

void double_reschedule(void) {
  review();
  give_way();
}

void double_move_to_back(double_thread_t *thread) {
  ((thread_t *)thread)->turn = 0;
  review();
}

void double_set_priority(double_thread_t *thread, int priority) {
  if (thread->priority != priority) {
    thread->priority = priority;
    double_move_to_back(thread);
  }
  double_reschedule();
}

void double_yield(void) {
  assert(double_in_thread());
  double_work(double_yield_ns);
  cores[double_core].yielded = true;
  double_move_to_back(double_current());
  give_way();
}

static void block(const unsigned *count, uint64_t ns, uint64_t tick) {
  assert(double_in_thread() && double_locks == 0 && cores[double_core].preemption_bans == 0);
  thread_t *thread = cores[double_core].thread;
  thread->waits_for = count;
  thread->wakes_at_ns = ns;
  thread->wakes_at_tick = tick;
  double_reschedule();
  thread->waits_for = NULL;
  thread->wakes_at_ns = 0;
}

void double_wait(unsigned *count) {
  block(count, DOUBLE_NEVER, 0);
  *count = 0;
}

bool double_wait_until(const unsigned *count, uint64_t ns) {
  block(count, ns, 0);
  return count != NULL && *count != 0;
}

void double_sleep_until(uint64_t tick) {
  block(NULL, 0, tick);
}

/* ---- Interrupts ---- */

void double_arm(double_alarm_t *alarm, uint64_t ns) {
  assert(alarm->core >= 0 && alarm->core < double_cores && alarm->handler != NULL);
  if (!alarm->is_listed) {
    double_alarm_t **end = &alarms;
    while (*end != NULL) {
      end = &(*end)->next;
    }
    *end = alarm;
    alarm->is_listed = true;
  }
  alarm->due_ns = ns;
  for (int core = 0; core < double_cores; core++) {
    cores[core].next_alarm = NULL;
  }
  for (double_alarm_t *each = alarms; each != NULL; each = each->next) {
    if (each->due_ns < next_interrupt_ns(&cores[each->core])) {
      cores[each->core].next_alarm = each;
    }
  }
  give_way();
}

void double_timer(uint64_t tick, uint64_t period, void (*expire)(void *), void *argument) {
  size_t i = 0;
  while (timers[i].expire != NULL && timers[i].argument != argument) {
    i++;
  }
  timers[i].core = cores[double_core].tick.handler != NULL ? double_core : 0;
  assert(i + 1 < MOST && tick > cores[timers[i].core].ticks);
  timers[i].tick = tick;
  timers[i].period = period;
  timers[i].expire = expire;
  timers[i].argument = argument;
}

uint64_t double_tick_time(uint64_t tick) {
  return (tick * 1000000000 + double_tick_hz - 1) / double_tick_hz;
}

static void tick(void *argument) {
  core_t *core = argument;
  core->ticks++;
  double_ticks = cores[0].ticks;
  double_arm(&core->tick, double_tick_time(core->ticks + 1) + core->tick_lag_ns);
  for (size_t i = 0; timers[i].expire != NULL; i++) {
    if (timers[i].core == double_core && timers[i].tick == core->ticks) {
      timers[i].tick += timers[i].period;
      timers[i].expire(timers[i].argument);
    }
  }
  double_on_tick();
}

void double_tick_on(int index, uint64_t lag_ns) {
  core_t *core = &cores[index];
  core->tick.core = index;
  core->tick.handler = tick;
  core->tick.argument = core;
  core->tick_lag_ns = lag_ns;
  core->ticks = double_ticks;
  double_arm(&core->tick, double_tick_time(core->ticks + 1) + lag_ns);
}

/* ---- Critical sections ---- */

void double_mask(void) {
  double_locks++;
}

void double_unmask(void) {
  assert(double_locks > 0);
  double_locks--;
  give_way();
}

void double_lock(double_lock_t *lock) {
  double_mask();
  if (lock->depth > 0 && lock->owner != double_core) {
    cores[double_core].spins_on = lock;
    leave();
  } else {
    lock->owner = double_core;
    lock->depth++;
  }
}

/* Hands the lock to the next core that spins on it, so that none starves. */
void double_unlock(double_lock_t *lock) {
  assert(lock->depth > 0 && lock->owner == double_core);
  lock->depth--;
  for (int i = 1; i < double_cores && lock->depth == 0; i++) {
    int next = (double_core + i) % double_cores;
    if (cores[next].spins_on == lock) {
      cores[next].spins_on = NULL;
      lock->owner = next;
      lock->depth = 1;
    }
  }
  double_unmask();
}

void double_forbid_preemption(void) {
  cores[double_core].preemption_bans++;
}

void double_allow_preemption(void) {
  assert(cores[double_core].preemption_bans > 0);
  cores[double_core].preemption_bans--;
  double_reschedule();
}

bool double_refuses(void) {
  return double_refusal != 0 && --double_refusal == 0;
}

/* ---- The machine ---- */

static bool must_switch(core_t *core) {
  core->must_pick =
      core->must_pick && core->preemption_bans == 0 && (core->yielded || pick() != core->thread);
  return core->must_pick;
}

static void run_kernel(void) {
  core_t *core = &cores[double_core];
  for (;;) {
    if (next_interrupt_ns(core) <= double_now_ns) {
      double_alarm_t *alarm = core->next_alarm;
      double_arm(alarm, DOUBLE_NEVER);
      double_interrupts++;
      double_work(double_interrupt_ns);
      alarm->handler(alarm->argument);
      review();
    } else if (must_switch(core)) {
      double_work(double_switch_ns);
      core->yielded = false;
      core->previous = core->thread;
      core->thread = pick();
      double_switches += core->thread != core->previous;
      review(); /* another core may want the thread that this one has left */
      double_on_switch();
    } else {
      core->in_kernel = false;
      leave();
    }
    assert(double_locks == 0);
  }
}

static void run_thread(void) {
  double_thread_t *thread = double_current();
  thread->body(thread->argument);
  double_delete(thread);
  abort(); /* it ended inside a critical section */
}

/* Returns what a core is executing, or NULL if it is idle. */
static coroutine_t *occupant(core_t *core) {
  if (core->in_kernel) {
    return &core->kernel;
  }
  return core->thread != NULL ? &core->thread->coroutine : NULL;
}

/* Runs code on double_core if any can run without time passing, and returns whether it did. */
static bool step(void) {
  core_t *core = &cores[double_core];
  if (!core->in_kernel && double_locks == 0) {
    core->in_kernel = next_interrupt_ns(core) <= double_now_ns || must_switch(core);
  }
  coroutine_t *coroutine = occupant(core);
  if (coroutine == NULL || coroutine->work_ns > 0 || core->spins_on != NULL) {
    return false;
  }
  resume(coroutine, core->in_kernel ? run_kernel : run_thread);
  return true;
}

static void settle(void) {
  unsigned steps = 0;
  for (bool moved = true; moved;) {
    moved = false;
    for (double_core = 0; double_core < double_cores; double_core++) {
      moved |= step();
    }
    assert(++steps < MOST_STEPS_IN_AN_INSTANT && "a loop in which no time passes");
  }
  double_core = 0;
}

static uint64_t next_event_ns(void) {
  uint64_t next = least(stop_ns, next_wake_ns);
  for (int index = 0; index < double_cores; index++) {
    core_t *core = &cores[index];
    const coroutine_t *coroutine = occupant(core);
    if (core->spins_on != NULL) {
      const double_lock_t *awaited = cores[core->spins_on->owner].spins_on;
      assert((awaited == NULL || awaited->owner != index) && "two cores wait for each other");
    } else if (coroutine != NULL) {
      next = least(next, double_now_ns + least(coroutine->work_ns, DOUBLE_NEVER - double_now_ns));
    }
    if (!core->in_kernel && double_masks[index] == 0) {
      next = least(next, next_interrupt_ns(core));
    }
  }
  return next;
}

static void advance(uint64_t ns) {
  double_now_ns += ns;
  for (core_t *core = cores; core < cores + double_cores; core++) {
    if (occupant(core) != NULL && core->spins_on == NULL) {
      occupant(core)->work_ns -= ns;
    }
    if (core->thread != NULL) {
      double_thread_t *thread = &core->thread->visible;
      *(core->in_kernel ? &thread->interrupted_ns : &thread->ran_ns) += ns;
    }
  }
  if (double_now_ns >= next_wake_ns) {
    review();
  }
}

__attribute__((weak)) void double_on_interrupt(void) {}

static void poll(void *unused);
static uint64_t poll_step_ns;
static double_alarm_t poll_alarm = {.handler = poll};

static void poll(void *unused) {
  (void)unused;
  double_arm(&poll_alarm, (double_now_ns / poll_step_ns + 1) * poll_step_ns);
  double_on_interrupt();
}

void double_run(uint64_t until_ns, uint64_t step_ns) {
  assert(active == NULL && double_cores <= DOUBLE_MOST_CORES);
  if (double_tick_hz != 0 && cores[0].tick.handler == NULL) {
    double_tick_on(0, 0);
  }
  poll_step_ns = step_ns;
  double_arm(&poll_alarm, step_ns != 0 ? double_now_ns : DOUBLE_NEVER);
  review();
  for (stop_ns = until_ns; double_now_ns < stop_ns;) {
    settle();
    advance(next_event_ns() - double_now_ns);
  }
}

void double_stop(void) {
  stop_ns = double_now_ns;
}
