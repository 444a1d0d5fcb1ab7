/* A busy background task beside jobs that queue behind a slow first one. Load can only delay a job. */
#include "probe.h"

#include <sys/resource.h>

static volatile int shell_done, beat_done;
static int policies[2], nice_value;
static long long first_start;

void run_beat(void) {
  static int job;
  if (job == 0) {
    first_start = read_clock(CLOCK_MONOTONIC);
    sleep_ms(250);
  }
  beat_done = ++job >= 4;
}

void run_shell(void) {
  static int calls;
  if (calls++ == 3 && corefit_take(COREFIT_RESOURCE_BUS) == COREFIT_OK) {
    policies[0] = sched_getscheduler(0);
    corefit_give(COREFIT_RESOURCE_BUS);
    policies[1] = sched_getscheduler(0);
    nice_value = getpriority(PRIO_PROCESS, 0);
    shell_done = 1;
  }
}

int main(void) {
  long long before = read_clock(CLOCK_MONOTONIC);
  start();
  await(&shell_done);
  await(&beat_done);
  printf("offset kept: %d\n", first_start >= before + 50 * MS);
  printf("skipped: %d\n", (int)corefit_event_count(0, COREFIT_EVENT_RELEASE_BUSY));
  printf("real-time in a section: %d\n", policies[0] == SCHED_FIFO);
  printf("real-time after it: %d, nice %d\n", policies[1] == SCHED_FIFO, nice_value);
  return 0;
}
