/* The monitor's rules for sections and non-preemptive jobs, on the system of CeilingsTest. One
 * thread plays all jobs, through corefit_take() and the four functions that a user writes for it. */
#include "corefit_monitor.h"

#include <assert.h>
#include <stddef.h>

enum { TOP, USER, MID, LOW, STORE };
enum { R = COREFIT_RESOURCE_R, S = COREFIT_RESOURCE_S, BUS = COREFIT_RESOURCE_BUS };

static corefit_job_t jobs[COREFIT_CORE_0_TASK_COUNT];
static corefit_monitor_t m;
static unsigned caller, waits;
static uint64_t cpu_ns;

corefit_monitor_t *corefit_own_lock(unsigned *task) {
  *task = caller;
  return &m;
}

void corefit_own_unlock(corefit_monitor_t *monitor) {
  assert(monitor == &m);
}

/* The job that comes first ends meanwhile. */
void corefit_own_wait(corefit_monitor_t *monitor, unsigned task) {
  assert(task == caller);
  waits++;
  corefit_monitor_complete(monitor, corefit_monitor_pick(monitor), 0, 0);
}

uint64_t corefit_own_cpu_time(void) {
  return cpu_ns;
}

#define COUNT(event) m.counts[COREFIT_EVENT_##event]
#define PICKS(task) assert(corefit_monitor_pick(&m) == (unsigned)(task))

static void reset(void) {
  corefit_monitor_init(&m, &corefit_cores[0], jobs, false, NULL);
}

static void release(unsigned task) {
  assert(corefit_monitor_release(&m, task, 0) == COREFIT_OK);
}

static void begin(unsigned task) {
  release(task);
  assert(corefit_monitor_begin(&m, task));
}

static void overrun(unsigned task) {
  corefit_monitor_charge(&m, task, corefit_monitor_budget_left(&m, task));
}

static corefit_status_t take(unsigned task, unsigned resource) {
  caller = task;
  return corefit_take(resource);
}

static corefit_status_t give(unsigned task, unsigned resource) {
  caller = task;
  return corefit_give(resource);
}

static void only_tasks_above_the_ceiling_preempt(void) {
  reset();
  begin(LOW);
  assert(take(LOW, R) == COREFIT_OK);
  release(MID);
  release(USER);
  PICKS(LOW);
  assert(!corefit_monitor_begin(&m, USER) && corefit_monitor_precedes(&m, LOW, USER));
  begin(TOP);
  PICKS(TOP);
  corefit_monitor_complete(&m, TOP, 0, 0);
  PICKS(LOW);
  assert(give(LOW, R) == COREFIT_OK);
  PICKS(USER);
}

static void ceilings_stack_and_may_end_in_any_order(void) {
  for (int inner_first = 0; inner_first < 2; inner_first++) {
    reset();
    begin(LOW);
    assert(take(LOW, R) == COREFIT_OK);
    begin(TOP);
    assert(take(TOP, S) == COREFIT_OK && m.holder == TOP);
    assert(inner_first ? give(TOP, S) == COREFIT_OK : give(LOW, R) == COREFIT_OK);
    assert(m.holder == (inner_first ? LOW : TOP));
  }
}

static void a_section_that_cores_share_keeps_all_out(void) {
  reset();
  begin(LOW);
  assert(take(LOW, BUS) == COREFIT_OK);
  release(TOP);
  PICKS(LOW);
}

static void a_drop_and_the_return_to_lo_mode_wait_for_the_give(void) {
  reset();
  begin(LOW);
  assert(take(LOW, R) == COREFIT_OK);
  begin(TOP);
  overrun(TOP);
  corefit_monitor_complete(&m, TOP, 0, 0);
  assert(m.mode == COREFIT_MODE_HI && COUNT(JOB_DROPPED) == 0);
  assert(corefit_monitor_budget_left(&m, LOW) == COREFIT_NO_LIMIT);
  assert(give(LOW, R) == COREFIT_OK);
  assert(m.mode == COREFIT_MODE_LO && COUNT(JOB_DROPPED) == 1 && jobs[LOW].state == COREFIT_JOB_HELD);
}

static void a_job_enters_only_as_the_most_urgent_and_a_held_one_only_alone(void) {
  reset();
  waits = 0;
  begin(LOW);
  begin(TOP);
  assert(take(LOW, R) == COREFIT_OK && waits == 1);
  overrun(LOW);
  assert(give(LOW, R) == COREFIT_OK);
  release(STORE);
  assert(take(LOW, BUS) == COREFIT_OK && waits == 2);
  release(TOP);
  PICKS(LOW);
  assert(give(LOW, BUS) == COREFIT_OK);
  PICKS(TOP);
}

static void a_job_that_is_not_preemptive_begins_only_as_the_most_urgent(void) {
  reset();
  begin(MID);
  release(STORE);
  assert(!corefit_monitor_begin(&m, STORE));
  corefit_monitor_complete(&m, MID, 0, 0);
  assert(corefit_monitor_begin(&m, STORE));
  release(TOP);
  assert(take(STORE, R) == COREFIT_OK && give(STORE, R) == COREFIT_OK);
  PICKS(STORE);
  overrun(STORE);
  PICKS(TOP);
}

static void a_waived_job_is_not_waited_for_but_its_section_is(void) {
  reset();
  begin(LOW);
  begin(USER);
  assert(corefit_monitor_take(&m, USER, R) == COREFIT_OK);
  corefit_monitor_waive(&m, USER);
  assert(corefit_monitor_take(&m, LOW, R) == COREFIT_MUST_WAIT);
  assert(corefit_monitor_give(&m, USER, R) == COREFIT_OK && corefit_monitor_may_take(&m, LOW));
}

static void mistakes_are_reported_and_take_nothing(void) {
  reset();
  assert(take(LOW, R) == COREFIT_NOT_A_JOB && take(COREFIT_NO_TASK, R) == COREFIT_NOT_A_JOB);
  begin(LOW);
  assert(take(LOW, S) == COREFIT_UNDECLARED && take(LOW, 99) == COREFIT_UNDECLARED);
  assert(give(LOW, R) == COREFIT_NOT_TAKEN && COUNT(SECTION_UNDECLARED) == 5 && m.holders == 0);
  assert(take(LOW, R) == COREFIT_OK && take(LOW, BUS) == COREFIT_NESTED && COUNT(SECTION_NESTED) == 1);
  assert(give(LOW, R) == COREFIT_OK && take(LOW, R) == COREFIT_OK && COUNT(SECTION_UNDECLARED) == 5);
  assert(give(LOW, R) == COREFIT_OK && take(LOW, R) == COREFIT_OK && COUNT(SECTION_UNDECLARED) == 6);
  corefit_monitor_complete(&m, LOW, 0, 0);
  assert(COUNT(SECTION_UNDECLARED) == 7 && m.holders == 0 && m.hi_jobs == 0);
  begin(LOW);
  assert(take(LOW, R) == COREFIT_OK && COUNT(SECTION_UNDECLARED) == 7);
}

static void a_section_may_use_all_of_its_length(void) {
  reset();
  begin(LOW);
  for (uint64_t more = 0; more < 2; more++) {
    assert(take(LOW, R) == COREFIT_OK);
    cpu_ns += jobs[LOW].section->length_ns + COREFIT_TAKE_NS + more;
    assert(give(LOW, R) == COREFIT_OK && COUNT(SECTION_OVERSTAY) == more);
  }
}

int main(void) {
  only_tasks_above_the_ceiling_preempt();
  ceilings_stack_and_may_end_in_any_order();
  a_drop_and_the_return_to_lo_mode_wait_for_the_give();
  a_job_enters_only_as_the_most_urgent_and_a_held_one_only_alone();
  a_job_that_is_not_preemptive_begins_only_as_the_most_urgent();
  a_waived_job_is_not_waited_for_but_its_section_is();
  mistakes_are_reported_and_take_nothing();
  a_section_may_use_all_of_its_length();
  a_section_that_cores_share_keeps_all_out();
  return 0;
}
