/* Plays scenarios with sections and non-preemptive, queued and kept jobs to the monitor, one time
 * unit after another, and prints each decision in the simulator's words.
 *
 * A scenario is "is_edf tasks jobs", a line for each task, and a line for each job.
 */
#include "corefit_monitor.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_TASKS 8
#define MOST_JOBS 128
#define MOST_SECTIONS 16

typedef struct {
  unsigned resource, at, length;
} section_t;

typedef struct {
  unsigned task, arrival, release, execution, delay, section_count;
  section_t sections[MOST_SECTIONS];
  unsigned executed, given;
} job_t;

static FILE *script;
static corefit_monitor_t monitor;
static job_t jobs[MOST_JOBS];
static unsigned now;
static unsigned running;
static bool running_in_background;

/* These serve corefit_take(). The scenarios call the monitor directly. */
corefit_monitor_t *corefit_own_lock(unsigned *task) {
  (void)task;
  abort();
}
void corefit_own_unlock(corefit_monitor_t *unused) { (void)unused; }
void corefit_own_wait(corefit_monitor_t *unused, unsigned task) { (void)unused, (void)task; }
uint64_t corefit_own_cpu_time(void) { return 0; }

static unsigned below(unsigned limit) {
  unsigned value;
  if (fscanf(script, "%u", &value) != 1 || value >= limit) {
    exit(2);
  }
  return value;
}

static unsigned number(void) { return below(~0U); }

static void show(const char *kind, unsigned task) {
  printf("%u %s %d\n", now, kind, task == COREFIT_NO_TASK ? -1 : (int)task);
}

static void notify(corefit_monitor_t *from, corefit_event_t event, unsigned task) {
  (void)from;
  if (event == COREFIT_EVENT_HI_MODE) {
    show("SWITCH", task);
  } else if (event == COREFIT_EVENT_LO_MODE) {
    show("RETURN", COREFIT_NO_TASK);
  } else if (event == COREFIT_EVENT_JOB_DROPPED) {
    show("DROP", task);
  }
}

/* The monitor says which of a task's jobs is the current one. */
static job_t *job_of(unsigned task) {
  for (job_t *job = jobs; job < jobs + MOST_JOBS; job++) {
    if (job->task == task && job->arrival == monitor.jobs[task].arrival_ns) {
      return job;
    }
  }
  exit(2);
}

static void settle(job_t *job) {
  const section_t *section = &job->sections[job->given];
  if (monitor.jobs[running].section != NULL && job->executed == section->at + section->length) {
    corefit_monitor_give(&monitor, running, section->resource);
    job->given++;
  }
  uint64_t left = corefit_monitor_budget_left(&monitor, running);
  if (job->executed >= job->execution) {
    bool held = monitor.jobs[running].state == COREFIT_JOB_HELD;
    show(held ? "BACKGROUND_COMPLETE" : "COMPLETE", running);
    corefit_monitor_complete(&monitor, running, 0, now);
    running = COREFIT_NO_TASK;
  } else if ((monitor.mode == COREFIT_MODE_LO || !monitor.core->tasks[running].is_hi) &&
             left != COREFIT_NO_LIMIT && job->executed == left + job->delay) {
    corefit_monitor_charge(&monitor, running, job->executed);
  }
}

static void release(job_t *job) {
  bool released = corefit_monitor_release(&monitor, job->task, job->arrival) == COREFIT_OK;
  show(released ? "RELEASE" : "SKIP", job->task);
}

static void dispatch(void) {
  unsigned picked = corefit_monitor_pick(&monitor);
  bool held = picked != COREFIT_NO_TASK && monitor.jobs[picked].state == COREFIT_JOB_HELD;
  if (picked != COREFIT_NO_TASK && (picked != running || held != running_in_background)) {
    show(held ? "BACKGROUND" : "DISPATCH", picked);
    corefit_monitor_begin(&monitor, picked);
  }
  running = picked;
  running_in_background = held;
}

static void run_one_unit(job_t *job) {
  const section_t *section = &job->sections[job->given];
  if (job->given < job->section_count && job->executed == section->at &&
      corefit_monitor_take(&monitor, running, section->resource) != COREFIT_OK) {
    show("REFUSED", running);
  }
  job->executed++;
}

static void play(unsigned count) {
  unsigned left = count;
  running = COREFIT_NO_TASK;
  for (now = 0; left > 0 || running != COREFIT_NO_TASK; now++) {
    if (running != COREFIT_NO_TASK) {
      settle(job_of(running));
    }
    for (job_t *job = jobs; job < jobs + count; job++) {
      if (job->release == now) {
        release(job);
        left--;
      }
    }
    dispatch();
    if (running != COREFIT_NO_TASK) {
      run_one_unit(job_of(running));
    }
  }
}

static void scenario(void) {
  static corefit_task_t tasks[MOST_TASKS];
  static corefit_use_t uses[MOST_TASKS][COREFIT_RESOURCES];
  static corefit_job_t states[MOST_TASKS];
  uint16_t ceilings[COREFIT_RESOURCES];
  bool is_edf = number() != 0;
  corefit_core_t core = {tasks, (uint16_t)below(MOST_TASKS), 0, 0};
  unsigned job_count = below(MOST_JOBS);
  memset(ceilings, 0xFF, sizeof ceilings);
  memset(jobs, 0, sizeof jobs);
  for (unsigned i = 0; i < core.task_count; i++) {
    corefit_task_t *task = &tasks[i];
    task->is_hi = number() != 0;
    task->is_non_preemptive = number() != 0;
    task->rank = (uint16_t)number();
    task->deadline_ns = number();
    task->virtual_deadline_ns = number();
    task->budget_lo_ns = number();
    task->budget_hi_ns = number();
#if COREFIT_KEPT_TASKS > 0
    task->keeps_every = number();
    task->budget_degraded_ns = number();
    task->queue_length = (uint8_t)number();
    task->queue_first = i == 0 ? 0 : tasks[i - 1].queue_first + tasks[i - 1].queue_length;
#endif
    task->use_count = (uint16_t)below(COREFIT_RESOURCES + 1);
    task->uses = uses[i];
    for (corefit_use_t *use = uses[i]; use < uses[i] + task->use_count; use++) {
      use->resource = (uint16_t)below(COREFIT_RESOURCES);
      use->count = MOST_SECTIONS;
      uint16_t *ceiling = &ceilings[use->resource];
      use->ceiling = *ceiling = task->rank < *ceiling ? task->rank : *ceiling;
    }
  }
  for (job_t *job = jobs; job < jobs + job_count; job++) {
    job->task = below(core.task_count);
    job->arrival = number();
    job->release = number();
    job->execution = number();
    job->delay = number();
    job->section_count = below(MOST_SECTIONS);
    for (section_t *each = job->sections; each < job->sections + job->section_count; each++) {
      each->resource = number();
      each->at = number();
      each->length = number();
    }
  }
  corefit_monitor_init(&monitor, &core, states, is_edf, notify);
  play(job_count);
  puts("end");
}

int main(int argc, char **argv) {
  script = argc == 2 ? fopen(argv[1], "r") : NULL;
  if (script == NULL) {
    return 2;
  }
  for (unsigned count = number(); count > 0; count--) {
    scenario();
  }
  return fclose(script);
}
