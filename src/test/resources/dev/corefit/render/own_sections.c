/* Enforcement of a user's own, with a thread for each of the two cores of CeilingsTest. Each runs
 * jobs that add to one counter in a section, without atomics. */
#include <pthread.h>
#include <sched.h>
#include <stdio.h>

#define COREFIT_SPIN() sched_yield() /* the threads may share a processor */
#include "corefit_monitor.c"

enum { JOBS = 20000 };

static corefit_monitor_t monitors[2];
static corefit_job_t jobs[2][COREFIT_TASK_COUNT];
static volatile unsigned counter;
static __thread corefit_monitor_t *own;
static __thread unsigned running;

corefit_monitor_t *corefit_own_lock(unsigned *task) {
  *task = running;
  return own;
}

void corefit_own_unlock(corefit_monitor_t *monitor) {
  (void)monitor;
}

void corefit_own_wait(corefit_monitor_t *monitor, unsigned task) {
  printf("task %u of core %u waits for no one\n", task, monitor->core->index);
}

uint64_t corefit_own_cpu_time(void) {
  return 0;
}

static void *run_core(void *monitor) {
  own = (corefit_monitor_t *)monitor;
  running = own == monitors ? COREFIT_TASK_LOW_ID : 0;
  for (unsigned job = 0; job < JOBS; job++) {
    corefit_monitor_release(own, running, 0);
    if (corefit_monitor_begin(own, running) && corefit_take(COREFIT_RESOURCE_BUS) == COREFIT_OK) {
      const unsigned before = counter;
      if (job % 512 == 0) {
        sched_yield();
      }
      counter = before + 1;
      if (job % 1000 != 0) {
        corefit_give(COREFIT_RESOURCE_BUS);
      }
    }
    corefit_monitor_complete(own, running, 0, 0);
  }
  return NULL;
}

int main(void) {
  pthread_t threads[2];
  for (unsigned core = 0; core < 2; core++) {
    corefit_monitor_init(&monitors[core], &corefit_cores[core], jobs[core], COREFIT_IS_EDF, NULL);
    pthread_create(&threads[core], NULL, run_core, &monitors[core]);
  }
  pthread_join(threads[0], NULL);
  pthread_join(threads[1], NULL);
  printf("%u sections, %u never given\n", counter, (unsigned)monitors[1].counts[COREFIT_EVENT_SECTION_UNDECLARED]);
  return 0;
}
