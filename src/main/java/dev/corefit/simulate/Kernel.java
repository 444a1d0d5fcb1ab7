package dev.corefit.simulate;

import dev.corefit.model.Overheads;

/**
 * The time that a core's kernel and monitor take. Overheads are not added to budgets: each is spent
 * when its cause occurs, and no job can preempt the kernel.
 */
final class Kernel {
  private final CoreModel core;
  private final Overheads costs;
  private final EventCounter counter;

  long busyUntil;

  Kernel(CoreModel core, EventCounter counter) {
    this.core = core;
    this.counter = counter;
    costs = core.overheads;
  }

  void interrupt(int handler, long now) {
    spend(Activity.INTERRUPT, handler, core.handlers[handler].wcet(), now);
  }

  void callMonitor(boolean withSupervisor, long now) {
    overhead(costs.monitor() + (withSupervisor ? costs.supervisor() : 0), now);
  }

  void changePriority(long now) {
    overhead(costs.supervisor(), now);
  }

  /** Under EDF the supervisor reorders the threads. */
  void switchContext(boolean withMonitor, boolean reorders, long now) {
    long monitor = withMonitor ? costs.monitor() : 0;
    overhead(costs.contextSwitch() + monitor + (reorders ? costs.supervisor() : 0), now);
  }

  private void overhead(long cost, long now) {
    spend(Activity.OVERHEAD, Event.NO_TASK, cost, now);
  }

  private void spend(Activity activity, int index, long cost, long now) {
    if (cost > 0) {
      long start = Math.max(now, busyUntil);
      busyUntil = Math.min(start + cost, Scenario.NEVER);
      counter.spent(activity, index, null, start, busyUntil);
    }
  }
}
