package dev.corefit.analysis.amc;

import static dev.corefit.analysis.amc.Recurrence.UNBOUNDED;

import dev.corefit.analysis.Demand;
import dev.corefit.analysis.amc.Equations.Bound;
import dev.corefit.math.StepLimit;
import org.jspecify.annotations.Nullable;

/**
 * Tells which tasks of a workload meet their deadlines below all its other tasks. Responses are the
 * same for all tasks of equal blocking and grow with it, so most answers follow from earlier ones.
 */
final class LowestLevel {
  private final Equations equations;
  private final long limit;
  private final StepLimit steps;

  // The last responses worked out, and the blocking that they hold for.
  private long blocking = -1;
  private long lo = UNBOUNDED;
  private @Nullable Bound hi;

  /** The responses of the last task tried that is not simple; it shares none with others. */
  @Nullable BusyPeriod jobs;

  // The last task that failed in each mode.
  private @Nullable Demand failedLo;
  private @Nullable Demand failedHi;

  /** No task that is asked about may have a window above the limit. */
  LowestLevel(Equations equations, long limit, StepLimit steps) {
    this.equations = equations;
    this.limit = limit;
    this.steps = steps;
  }

  boolean passes(int index, Demand task) {
    steps.spend(1);
    if (!task.isSimple()) {
      jobs = new BusyPeriod(equations, index, task, task.window(), steps);
      return jobs.passes();
    }
    if (failsAlike(task, failedLo) || (task.isKept() && failsAlike(task, failedHi))) {
      return false;
    }
    if (passesCheaply(task)) {
      return true;
    }
    if (task.blocking() != blocking) {
      blocking = task.blocking();
      lo = equations.loMode(blocking, limit, steps);
      hi = null;
    }
    if (lo > task.window()) {
      failedLo = task;
      return false;
    }
    if (task.isKept()) {
      hi = boundHi().min(equations.acrossSwitch(blocking, lo, task.window(), task.window(), steps));
      if (hi.w() > task.window()) {
        failedHi = task;
        return false;
      }
    }
    return true;
  }

  /** A task with no more time and no less blocking than one that failed fails too. */
  private static boolean failsAlike(Demand task, @Nullable Demand failed) {
    return failed != null
        && task.window() <= failed.window()
        && task.blocking() >= failed.blocking();
  }

  /** Returns true only for a task that passes, at the cost of one fixed point a level at most. */
  boolean passesCheaply(Demand task) {
    if (task.blocking() > blocking || lo > task.window() || !task.isSimple()) {
      return false;
    }
    if (task.isKept() && hi == null) {
      hi = equations.rtb(blocking, lo, limit, steps);
    }
    return !task.isKept() || boundHi().w() <= task.window();
  }

  /** Returns a bound on w_LO of the simple task that has just passed. */
  long boundLo() {
    return lo;
  }

  /** Returns the same across a switch, for a task that is kept. */
  Bound boundHi() {
    return hi == null ? Bound.NONE : hi;
  }
}
