/* Sections on the real kernel: across cores, through a mode switch, and beside an external task. */
#include "probe.h"

enum { SECTIONS = 2000 };

static volatile int counter, counters_done, is_holding, user_ran, radio_ran, holder_done, wild_done;

static void burn(long long ns) {
  const long long until = read_clock(CLOCK_THREAD_CPUTIME_ID) + ns;
  while (read_clock(CLOCK_THREAD_CPUTIME_ID) < until) {
  }
}

static unsigned count(corefit_event_t event) {
  return corefit_event_count(0, event) + corefit_event_count(1, event);
}

void run_counter(void) {
  for (int n = 0; n < SECTIONS; n++) {
    corefit_take(COREFIT_RESOURCE_BUS);
    const int before = counter;
    burn(2000);
    counter = before + 1;
    counters_done += n == SECTIONS - 1;
    corefit_give(COREFIT_RESOURCE_BUS);
  }
}

static void *run_radio(void *unused) {
  await(&is_holding);
  radio_ran = 1;
  return unused;
}

void run_user(void) {
  user_ran = 1;
}

void run_top(void) {
  while (corefit_mode(0) != COREFIT_MODE_HI) {
  }
}

void run_holder(void) {
  corefit_take(COREFIT_RESOURCE_MAP);
  is_holding = 1;
  corefit_release(COREFIT_TASK_USER_ID);
  corefit_release(COREFIT_TASK_TOP_ID);
  burn(20 * MS);
  printf("inside: mode %d, dropped %u, user %d, radio %d\n", (int)corefit_mode(0),
         count(COREFIT_EVENT_JOB_DROPPED), user_ran, radio_ran);
  corefit_give(COREFIT_RESOURCE_MAP);
  await(&radio_ran);
  printf("after: dropped %u, user %d, policy %d\n", count(COREFIT_EVENT_JOB_DROPPED), user_ran, sched_getscheduler(0));
  corefit_take(COREFIT_RESOURCE_MAP);
  printf("held, and inside: policy %d\n", sched_getscheduler(0));
  corefit_give(COREFIT_RESOURCE_MAP);
  holder_done = 1;
}

void run_wild(void) {
  corefit_take(COREFIT_RESOURCE_OWN);
  burn(30 * MS);
  corefit_give(COREFIT_RESOURCE_OWN);
  printf("overstays %u, sleeps %u\n", count(COREFIT_EVENT_SECTION_OVERSTAY), count(COREFIT_EVENT_SECTION_SLEPT));
  corefit_take(COREFIT_RESOURCE_OWN);
  sleep_ms(1);
  corefit_give(COREFIT_RESOURCE_OWN);
  printf("sleeps %u\n", count(COREFIT_EVENT_SECTION_SLEPT));
  wild_done = 1;
}

static pthread_t spawn_radio(void) {
  const struct sched_param parameters = {.sched_priority = COREFIT_TASK_RADIO_PRIORITY};
  pthread_attr_t attributes;
  pthread_t radio;
  cpu_set_t cpus;
  CPU_ZERO(&cpus);
  CPU_SET(COREFIT_POSIX_CPU(COREFIT_TASK_RADIO_CORE), &cpus);
  pthread_attr_init(&attributes);
  pthread_attr_setaffinity_np(&attributes, sizeof cpus, &cpus);
  pthread_attr_setinheritsched(&attributes, PTHREAD_EXPLICIT_SCHED);
  pthread_attr_setschedpolicy(&attributes, SCHED_FIFO);
  pthread_attr_setschedparam(&attributes, &parameters);
  pthread_create(&radio, &attributes, run_radio, NULL);
  return radio;
}

int main(void) {
  start();
  const pthread_t radio = spawn_radio();
  corefit_release(COREFIT_TASK_NEAR_ID);
  corefit_release(COREFIT_TASK_FAR_ID);
  while (counters_done < 2) {
    sleep_ms(1);
  }
  sleep_ms(600); /* for the lookout */
  printf("counted %d, strangers %u\n", counter, count(COREFIT_EVENT_STRANGER));
  corefit_release(COREFIT_TASK_HOLDER_ID);
  await(&holder_done);
  pthread_join(radio, NULL);
  corefit_release(COREFIT_TASK_WILD_ID);
  await(&wild_done);
  printf("not a job: %d\n", corefit_take(COREFIT_RESOURCE_BUS) == COREFIT_NOT_A_JOB);
  return 0;
}
