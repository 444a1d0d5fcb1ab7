/* Jobs for SharingCampaignTest, which defines SEED, the tables below and the entries. For a while each job
 * does just what its task declares. Then HI jobs use up to their HI budgets, and LO jobs do their
 * worst, short of overstaying. It prints a line for each fault, and at the end some counts. */
#include "corefit_monitor.h"

#define JOB_TASKS (COREFIT_TASK_COUNT - COREFIT_BACKGROUND_TASKS)
#define CALM_US 200000U
#define RUN_US 1200000U

typedef struct {
  unsigned core, index;
  uint64_t wcet_ns[2], bound_ns[2], sleep_ns;
  unsigned sleeps;
  uint64_t offset_ns, degraded_ns;
  unsigned every;
} facts_t;

typedef struct {
  int core, priority;
  uint64_t period_ns, wcet_ns, bound_ns[2];
} external_t;

static const facts_t facts[COREFIT_TASK_COUNT];
static const external_t externals[COREFIT_EXTERNAL_TASKS + 1];

/* The run time's first arrival, and at most how far the double's time is ahead of the run time's. */
static uint64_t epoch_ns = DOUBLE_NEVER, last_ns[COREFIT_TASK_COUNT];
static int64_t skew_ns = INT64_MAX;
static unsigned queued_jobs, degraded_jobs, idle_calls;
static unsigned jobs[COREFIT_TASK_COUNT], sections, spins, held_sections;
static bool is_wild[COREFIT_TASK_COUNT], is_dropped[COREFIT_TASK_COUNT], has_overrun[COREFIT_TASK_COUNT];
static const corefit_task_t *owners[COREFIT_RESOURCES];
static const corefit_task_t *unbroken[COREFIT_CORE_COUNT];
static unsigned switches[COREFIT_CORE_COUNT];

#define FAULT(format, ...) printf("fault: %llu " format "\n", NOW, __VA_ARGS__)

static uint64_t below(uint64_t limit) {
  static uint64_t state = SEED;
  state = state * 6364136223846793005ULL + 1442695040888963407ULL;
  return (state >> 24) % limit;
}

static const corefit_task_t *task_of(unsigned id) {
  return &corefit_cores[facts[id].core].tasks[facts[id].index];
}

/* The test adds this to the port. */
const corefit_job_t *jobs_of_core(unsigned core);

static const corefit_job_t *job_of(unsigned id) {
  return &jobs_of_core(facts[id].core)[facts[id].index];
}

static void on_event(unsigned core, corefit_event_t event, unsigned id) {
  const corefit_task_t *task = task_of(id);
  bool is_expected = true;
  switch (event) {
  case COREFIT_EVENT_JOB_DROPPED:
    if (job_of(id)->state != COREFIT_JOB_HELD || is_dropped[id]) {
      /* It had not begun, and may have been queued. */
      is_expected = facts[id].every == 0 || has_overrun[id];
      break;
    }
    is_dropped[id] = true;
    is_expected = facts[id].every == 0 || is_wild[id];
    unbroken[core] = unbroken[core] == task ? NULL : unbroken[core];
    for (unsigned resource = 0; resource < COREFIT_RESOURCES; resource++) {
      is_expected = is_expected && owners[resource] != task;
    }
    break;
  case COREFIT_EVENT_HI_MODE:
    switches[core]++;
    break;
  case COREFIT_EVENT_LO_MODE:
    for (unsigned resource = 0; resource < COREFIT_RESOURCES; resource++) {
      const corefit_task_t *owner = owners[resource];
      is_expected = is_expected && (owner == NULL || facts[owner->id].core != core ||
                                    job_of(owner->id)->ceiling == COREFIT_BELOW_ALL);
    }
    for (unsigned each = 0; each < JOB_TASKS; each++) {
      const bool is_pending = job_of(each)->state == COREFIT_JOB_READY || job_of(each)->state == COREFIT_JOB_BEGUN;
      is_expected = is_expected && !(is_pending && facts[each].core == core && facts[each].every != 0);
    }
    break;
  case COREFIT_EVENT_OVERRUN:
    has_overrun[id] = true;
    is_expected = is_wild[id];
    break;
  case COREFIT_EVENT_SECTION_NESTED:
  case COREFIT_EVENT_SECTION_UNDECLARED:
    is_expected = is_wild[id];
    break;
  case COREFIT_EVENT_RELEASE_BUSY:
    is_expected = job_of(id)->state == COREFIT_JOB_HELD || (!task->is_hi && job_of(id)->is_doomed);
    break;
  case COREFIT_EVENT_RELEASE_SHED:
    is_expected = !task->is_hi;
    break;
  default:
    is_expected = false;
  }
  if (!is_expected) {
    printf("fault: ");
    print_event(core, event, id);
  }
}

static void work(const corefit_task_t *task, uint64_t ns) {
  double_work(ns);
  if (unbroken[double_core] != NULL && unbroken[double_core] != task && !is_wild[unbroken[double_core]->id]) {
    FAULT("%s ran inside %s", task->name, unbroken[double_core]->name);
  }
}

static void enter(const corefit_task_t *task, const corefit_use_t *use) {
  const uint64_t ran = double_current()->ran_ns;
  if (corefit_take(use->resource) != COREFIT_OK || owners[use->resource] != NULL) {
    FAULT("%s does not have %s to itself", task->name, corefit_resources[use->resource].name);
  }
  owners[use->resource] = task;
  sections++;
  spins += double_current()->ran_ns - ran > 20000;
  held_sections += is_dropped[task->id];
  work(task, use->length_ns);
}

static void leave(const corefit_use_t *use) {
  owners[use->resource] = NULL;
  assert(corefit_give(use->resource) == COREFIT_OK);
}

static void pass_through(const corefit_task_t *task, const corefit_use_t *use) {
  enter(task, use);
  leave(use);
}

/* Works for this long in all, with each declared section and sleep at a point of its own. */
static void behave(const corefit_task_t *task, uint64_t left) {
  const facts_t *own = &facts[task->id];
  for (unsigned use = 0; use < task->use_count; use++) {
    left -= task->uses[use].count * task->uses[use].length_ns;
  }
  unsigned sleeps = own->sleeps;
  for (unsigned use = 0; use < task->use_count || sleeps > 0; use++) {
    for (unsigned n = 0; use < task->use_count && n < task->uses[use].count; n++) {
      const uint64_t some = below(2) * below(left + 1);
      work(task, some);
      left -= some;
      pass_through(task, &task->uses[use]);
    }
    if (sleeps > 0) {
      sleeps--;
      double_wait_until(NULL, double_now_ns + own->sleep_ns / own->sleeps);
    }
  }
  work(task, left);
}

static void misbehave(const corefit_task_t *task) {
  const corefit_use_t *use = task->use_count > 0 ? &task->uses[below(task->use_count)] : NULL;
  const uint64_t until = double_now_ns + below(3 * task->period_ns);
  switch (use != NULL ? below(7) : 5 + below(2)) {
  case 0: /* Its budget ends just inside a section. */
    work(task, task->budget_lo_ns - below(use->length_ns / 2));
    pass_through(task, use);
    pass_through(task, use);
    break;
  case 1:
    while (double_now_ns < until) {
      pass_through(task, use);
    }
    break;
  case 2:
    while (double_now_ns < until) {
      pass_through(task, use);
      double_wait_until(NULL, double_now_ns + 1 + below(use->length_ns));
    }
    break;
  case 3: /* Sections of no length, so that the calls are all that it does. */
    while (double_now_ns < until) {
      assert(corefit_take(use->resource) == COREFIT_OK && corefit_give(use->resource) == COREFIT_OK);
      assert(corefit_take(COREFIT_RESOURCES) == COREFIT_UNDECLARED);
    }
    break;
  case 4:
    enter(task, use);
    assert(corefit_take(use->resource) == COREFIT_NESTED);
    owners[use->resource] = NULL; /* and it ends without a give */
    break;
  case 5:
    while (double_now_ns < until) {
      work(task, 30000);
      double_wait_until(NULL, double_now_ns + 1 + below(300000));
    }
    break;
  default:
    behave(task, 2 * task->budget_lo_ns);
  }
}

/* Arrivals lie on the task's grid. A HI task has them all, and a kept one at least its share. */
static void check_arrival(const corefit_task_t *task, uint64_t arrival, bool is_degraded) {
  const facts_t *own = &facts[task->id];
  epoch_ns = epoch_ns == DOUBLE_NEVER ? arrival - own->offset_ns : epoch_ns;
  const uint64_t last = jobs[task->id] == 0 ? epoch_ns + own->offset_ns - task->period_ns : last_ns[task->id];
  const uint64_t periods = (arrival - last) / task->period_ns;
  const unsigned most = task->is_hi ? 1 : is_dropped[task->id] ? 0 : own->every;
  if (arrival != last + periods * task->period_ns || periods == 0 || (most != 0 && periods > most) ||
      (is_degraded && jobs[task->id] != 0 && periods < own->every)) {
    FAULT("%s arrived %llu ns after its last job", task->name, (unsigned long long)(arrival - last));
  }
  last_ns[task->id] = arrival;
}

static void job(unsigned id) {
  const corefit_task_t *task = task_of(id);
  const uint64_t begin_ns = double_now_ns, arrival = job_of(id)->arrival_ns;
  const bool is_degraded = corefit_job_is_degraded();
  /* Every job begins a little after its arrival, so no response seems longer than it is. */
  skew_ns = (int64_t)(begin_ns - arrival) < skew_ns ? (int64_t)(begin_ns - arrival) : skew_ns;
  check_arrival(task, arrival, is_degraded);
  degraded_jobs += is_degraded;
  is_wild[id] = begin_ns >= CALM_US * 1000ULL && below(task->is_hi && COREFIT_KEPT_TASKS == 0 ? 12 : 3) == 0;
  is_dropped[id] = false;
  unbroken[double_core] = task->is_non_preemptive ? task : unbroken[double_core];
  if (is_wild[id] && !task->is_hi) {
    misbehave(task);
  } else {
    behave(task, is_degraded ? facts[id].degraded_ns : facts[id].wcet_ns[is_wild[id]]);
    queued_jobs += !is_dropped[id] && double_now_ns - skew_ns - arrival > task->period_ns;
    const bool is_kept = task->is_hi || facts[id].every != 0;
    const uint64_t response = double_now_ns - skew_ns - arrival;
    if (!is_dropped[id] && response > facts[id].bound_ns[is_kept && switches[double_core] > 0]) {
      FAULT("%s took %llu ns", task->name, (unsigned long long)response);
    }
  }
  unbroken[double_core] = unbroken[double_core] == task ? NULL : unbroken[double_core];
  jobs[id]++;
}

/* A background task never rests, and is in a section more often than not. */
static inline void keep_busy(unsigned id) {
  const corefit_task_t *task = task_of(id);
  if (task->use_count > 0 && below(4) != 0) {
    pass_through(task, &task->uses[below(task->use_count)]);
  } else {
    double_work(1 + below(300000));
  }
  jobs[id]++;
  idle_calls++;
}

static void run_external(void *unused) {
  const external_t *own = externals;
  while (own->core != double_core || own->priority != double_current()->priority) {
    own++;
  }
  for (uint64_t arrival = 20000000 + below(own->period_ns);; arrival += own->period_ns) {
    double_wait_until(NULL, arrival);
    double_work(own->wcet_ns);
    if (double_now_ns - arrival > own->bound_ns[switches[own->core] > 0]) {
      FAULT("the external task of core %d took %llu ns", own->core, (unsigned long long)(double_now_ns - arrival));
    }
  }
}

static void listen(void) {
  corefit_set_hook(on_event);
  for (unsigned each = 0; each < COREFIT_EXTERNAL_TASKS; each++) {
    double_spawn("external", externals[each].priority, externals[each].core, run_external);
  }
}

int main(void) {
  double_switch_ns = 3000;
  double_interrupt_ns = 1000;
  after_start = listen;
  run_with_costs(RUN_US, 0);
  for (unsigned id = 0; id < COREFIT_TASK_COUNT; id++) {
    const corefit_task_t *task = task_of(id);
    const uint64_t next_due_ns = last_ns[id] + skew_ns + task->period_ns + task->deadline_ns;
    if (id < JOB_TASKS ? task->is_hi && next_due_ns < double_now_ns : jobs[id] == 0) {
      FAULT("%s ran only %u jobs", task->name, jobs[id]);
    }
  }
  for (unsigned core = 0; core < COREFIT_CORE_COUNT; core++) {
    printf("%u switches\n", switches[core]);
  }
  printf("%u sections\n%u spins\n%u when held\n", sections, spins, held_sections);
  printf("%u queued\n%u degraded\n%u in the background\n", queued_jobs, degraded_jobs, idle_calls);
  return 0;
}
