/* The monitor's rules for queues, kept tasks and background tasks, on the system of TimingRulesTest.
 * Each function is one history; a step's events are compared as text. */
#include "corefit_monitor.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

#define MS 1000000ULL
#define HI COREFIT_TASK_HI_ID
#define KEPT COREFIT_TASK_KEPT_ID
#define LO COREFIT_TASK_LO_ID
#define SHELL COREFIT_TASK_SHELL_ID
#define LOGGER COREFIT_TASK_LOGGER_ID

static corefit_job_t jobs[COREFIT_TASK_COUNT];
static corefit_monitor_t m;
static char told[400];

corefit_monitor_t *corefit_own_lock(unsigned *task) {
  *task = SHELL;
  return &m;
}
void corefit_own_unlock(corefit_monitor_t *monitor) { (void)monitor; }
void corefit_own_wait(corefit_monitor_t *monitor, unsigned task) { (void)monitor, (void)task; }
uint64_t corefit_own_cpu_time(void) { return 0; }

static void note(corefit_monitor_t *monitor, corefit_event_t event, unsigned task) {
  static const char *const names[COREFIT_EVENT_COUNT] = {
    "soon", "busy", "shed", "overrun", "void", "up", "down", "drop", "miss", "", "", "overstay", "", "", "undeclared"};
  sprintf(told + strlen(told), "%s:%s ", names[event], monitor->core->tasks[task].name);
}

#define TOLD(text) (assert(strcmp(told, text) == 0), told[0] = 0)
#define RELEASE(task, ms) corefit_monitor_release(&m, task, (ms) * MS)
#define END(task, ms) corefit_monitor_complete(&m, task, 0, (ms) * MS)

static void reset(void) {
  memset(jobs, 0xA5, sizeof jobs);
  corefit_monitor_init(&m, &corefit_cores[0], jobs, false, note);
  corefit_monitor_add_background(&m);
  told[0] = 0;
}

static void overrun(unsigned task) {
  corefit_monitor_begin(&m, task);
  corefit_monitor_charge(&m, task, corefit_monitor_budget_left(&m, task));
}

static void switch_up(void) {
  assert(RELEASE(HI, 0) == COREFIT_OK);
  overrun(HI);
}

static void jobs_run_in_order_each_with_its_own_arrival_and_budget(void) {
  reset();
  for (unsigned round = 0; round < 5; round++) {
    for (unsigned n = 0; n < 3; n++) {
      assert(RELEASE(LO, 100 * round + 10 * n) == COREFIT_OK);
    }
    assert(RELEASE(LO, 100 * round + 30) == COREFIT_BUSY);
    for (unsigned n = 0; n < 3; n++) {
      assert(corefit_monitor_arrival(&m, LO, 2 - n) == (100 * round + 20) * MS);
      assert(corefit_monitor_pick(&m) == LO && corefit_monitor_begin(&m, LO));
      assert(corefit_monitor_budget_left(&m, LO) == 2 * MS);
      corefit_monitor_charge(&m, LO, MS);
      END(LO, 100 * round + 40);
    }
    TOLD("busy:lo miss:lo ");
    assert(corefit_monitor_pick(&m) == COREFIT_NO_TASK);
  }
}

static void a_drop_takes_the_queue_and_none_forms_behind_a_held_job(void) {
  reset();
  RELEASE(LO, 0), RELEASE(LO, 10), RELEASE(LO, 20);
  overrun(LO);
  assert(RELEASE(LO, 30) == COREFIT_BUSY);
  END(LO, 31);
  TOLD("overrun:lo drop:lo drop:lo drop:lo busy:lo ");
  assert(corefit_monitor_pick(&m) == COREFIT_NO_TASK);
}

static void a_queued_hi_job_holds_the_core_in_hi_mode(void) {
  reset();
  RELEASE(LO, 0), RELEASE(LO, 10);
  switch_up();
  TOLD("overrun:hi up:hi drop:lo drop:lo ");
  RELEASE(HI, 100), END(HI, 101);
  TOLD("");
  END(HI, 102);
  TOLD("down:hi ");
}

static void a_budget_is_fixed_at_release_and_kept_jobs_hold_the_mode(void) {
  reset();
  RELEASE(KEPT, 0), RELEASE(KEPT, 10);
  switch_up();
  assert(RELEASE(KEPT, 20) == COREFIT_SHED && RELEASE(KEPT, 30) == COREFIT_SHED);
  assert(RELEASE(KEPT, 40) == COREFIT_OK);
  END(HI, 41);
  TOLD("overrun:hi up:hi shed:kept shed:kept ");
  for (unsigned n = 0; n < 3; n++) {
    assert(m.mode == COREFIT_MODE_HI && corefit_monitor_is_degraded(&m, KEPT) == (n == 2));
    assert(corefit_monitor_budget_left(&m, KEPT) == (n == 2 ? 1500000 : 3500000));
    END(KEPT, 42);
  }
  TOLD("down:kept ");
  assert(RELEASE(KEPT, 50) == COREFIT_OK && !corefit_monitor_is_degraded(&m, KEPT));
}

static void a_switch_does_not_reset_the_count_of_skips(void) {
  reset();
  RELEASE(KEPT, 0), END(KEPT, 1);
  switch_up();
  assert(RELEASE(KEPT, 10) == COREFIT_SHED);
  END(HI, 11);
  switch_up();
  assert(RELEASE(KEPT, 20) == COREFIT_SHED && RELEASE(KEPT, 30) == COREFIT_OK);
  END(KEPT, 31);
  assert(RELEASE(KEPT, 40) == COREFIT_SHED);
}

static void a_kept_job_past_its_budget_is_dropped_and_lets_the_core_return(void) {
  reset();
  switch_up();
  RELEASE(KEPT, 0), END(HI, 1);
  TOLD("overrun:hi up:hi ");
  overrun(KEPT);
  TOLD("overrun:kept drop:kept down:kept ");
  assert(jobs[KEPT].executed_ns == 1500000 && jobs[KEPT].state == COREFIT_JOB_HELD);
  END(KEPT, 2), RELEASE(KEPT, 10);
  overrun(KEPT);
  TOLD("overrun:kept drop:kept ");
  assert(m.hi_jobs == 0);
}

static void a_drop_inside_a_section_takes_the_queue_at_the_give(void) {
  reset();
  RELEASE(KEPT, 0), corefit_monitor_begin(&m, KEPT);
  assert(corefit_monitor_take(&m, KEPT, COREFIT_RESOURCE_BUS) == COREFIT_OK);
  overrun(KEPT), RELEASE(KEPT, 10);
  TOLD("overrun:kept ");
  corefit_monitor_give(&m, KEPT, COREFIT_RESOURCE_BUS);
  TOLD("drop:kept drop:kept ");
  assert(m.hi_jobs == 0);
}

static void a_background_task_takes_like_a_held_job_and_as_often_as_it_likes(void) {
  reset();
  for (unsigned n = 0; n < 3; n++) {
    RELEASE(LO, 0);
    assert(corefit_monitor_take(&m, SHELL, COREFIT_RESOURCE_BUS) == COREFIT_MUST_WAIT);
    END(LO, 1);
    assert(corefit_take(COREFIT_RESOURCE_BUS) == COREFIT_OK);
    RELEASE(KEPT, 0);
    assert(corefit_monitor_pick(&m) == SHELL && !corefit_monitor_begin(&m, KEPT));
    assert(corefit_give(COREFIT_RESOURCE_BUS) == COREFIT_OK && corefit_monitor_pick(&m) == KEPT);
    END(KEPT, 1);
  }
  TOLD("");
}

static void its_section_holds_the_mode_only_if_it_can_block_a_job(void) {
  reset();
  corefit_take(COREFIT_RESOURCE_BUS), switch_up(), END(HI, 1);
  TOLD("overrun:hi up:hi ");
  corefit_give(COREFIT_RESOURCE_BUS);
  TOLD("down:shell ");
  corefit_take(COREFIT_RESOURCE_SCREEN), switch_up(), END(HI, 1);
  TOLD("overrun:hi up:hi down:hi ");
  RELEASE(KEPT, 0), corefit_monitor_begin(&m, KEPT);
  assert(corefit_monitor_take(&m, KEPT, COREFIT_RESOURCE_BUS) == COREFIT_OK);
  corefit_monitor_give(&m, KEPT, COREFIT_RESOURCE_BUS), END(KEPT, 1);
  assert(corefit_monitor_pick(&m) == SHELL);
  assert(corefit_monitor_take(&m, LOGGER, COREFIT_RESOURCE_SCREEN) == COREFIT_MUST_WAIT);
}

static void a_monitor_without_room_for_background_tasks_refuses_them(void) {
  corefit_monitor_init(&m, &corefit_cores[0], jobs, false, NULL);
  assert(corefit_take(COREFIT_RESOURCE_BUS) == COREFIT_NOT_A_JOB);
}

int main(void) {
  jobs_run_in_order_each_with_its_own_arrival_and_budget();
  a_drop_takes_the_queue_and_none_forms_behind_a_held_job();
  a_queued_hi_job_holds_the_core_in_hi_mode();
  a_budget_is_fixed_at_release_and_kept_jobs_hold_the_mode();
  a_switch_does_not_reset_the_count_of_skips();
  a_kept_job_past_its_budget_is_dropped_and_lets_the_core_return();
  a_drop_inside_a_section_takes_the_queue_at_the_give();
  a_background_task_takes_like_a_held_job_and_as_often_as_it_likes();
  its_section_holds_the_mode_only_if_it_can_block_a_job();
  a_monitor_without_room_for_background_tasks_refuses_them();
  return 0;
}
