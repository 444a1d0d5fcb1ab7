package dev.corefit.analysis.amc;

import static dev.corefit.analysis.amc.Recurrence.UNBOUNDED;

import dev.corefit.analysis.Demand;
import dev.corefit.analysis.amc.Equations.Bound;
import dev.corefit.certify.Witness;
import dev.corefit.certify.Witness.Windows;
import dev.corefit.math.StepLimit;
import dev.corefit.model.Mode;
import java.util.ArrayList;
import java.util.List;

/**
 * The responses of a task, at the bottom of a workload, whose job can delay its next one: its
 * deadline is past its period (Lehoczky, RTSS 1990), or it is not preemptive (Davis, Burns, Bril
 * and Lukkien, 2007). So every job q of the busy period is tried: w is when it can no longer be
 * preempted, f when it ends, and e when all the work that it has held up is done.
 */
final class BusyPeriod {
  /** A busy period with more jobs of the task is not proved. */
  private static final int MOST_JOBS = 200;

  /** The largest f − q·T in LO mode and across a switch; unbounded past the window. */
  long lo = UNBOUNDED;

  long hi = UNBOUNDED;

  private final Equations equations;
  private final Demand task;
  private final long window;
  private final StepLimit steps;
  private final List<Windows> begun = new ArrayList<>();
  private final List<Windows> done = new ArrayList<>();

  /** The task is one of the workload's, by its index in the problem. */
  BusyPeriod(Equations equations, int index, Demand task, long window, StepLimit steps) {
    this.equations = equations;
    this.task = task;
    this.window = window;
    this.steps = steps;
    if (!equations.hp.isOverloaded(Mode.LO)) {
      lo = equations.hp.without(index, this::inLoMode);
    }
    if (task.isKept() && lo != UNBOUNDED && !equations.hp.isOverloaded(Mode.HI)) {
      hi = equations.hp.without(index, this::acrossSwitch);
    }
  }

  boolean passes() {
    return (task.isKept() ? hi : lo) != UNBOUNDED;
  }

  Witness witness() {
    return new Witness.Jobs(begun, done);
  }

  private long inLoMode() {
    long worst = 0;
    for (int q = 0; q < MOST_JOBS; q++) {
      long earlier = task.blocking() + q * task.lo();
      long w = equations.loMode(earlier + preemptible(task.lo()), due(q), steps);
      long f = end(q, w, task.lo());
      long e = f == UNBOUNDED ? f : equations.loMode(earlier + task.lo(), due(MOST_JOBS), steps);
      if (e == UNBOUNDED) {
        break;
      }
      worst = Math.max(worst, f - q * task.period());
      begun.add(new Windows(w, List.of()));
      done.add(new Windows(e, List.of()));
      if (e <= nextRelease(q)) {
        return worst;
      }
    }
    return UNBOUNDED;
  }

  /**
   * A switch after w in LO mode finds the job past preemption. The last e there limits every later
   * job.
   */
  private long acrossSwitch() {
    long worst = 0;
    for (int q = 0; q < MOST_JOBS; q++) {
      if (q == done.size()) {
        begun.add(done.get(q - 1));
        done.add(done.get(q - 1));
      }
      long earlier = task.blocking() + q * task.hi();
      long wLo = begun.get(q).wLo();
      long eLo = done.get(q).wLo();
      Bound w = equations.acrossSwitch(earlier + preemptible(task.hi()), wLo, 0, due(q), steps);
      long f = end(q, w.w(), task.hi());
      if (f == UNBOUNDED) {
        break;
      }
      Bound e =
          equations.acrossSwitch(earlier + task.hi(), eLo, nextRelease(q), due(MOST_JOBS), steps);
      if (e.w() == UNBOUNDED) {
        break;
      }
      worst = Math.max(worst, f - q * task.period());
      begun.set(q, w.after(wLo));
      done.set(q, e.after(eLo));
      if (e.w() <= nextRelease(q)) {
        return worst;
      }
    }
    return UNBOUNDED;
  }

  /** The latest w has the most work before it, and so gives the latest f. */
  private long end(int q, long w, long budget) {
    long rest = budget - preemptible(budget);
    return w == UNBOUNDED ? w : equations.withoutPreemption(w, rest, due(q), steps);
  }

  private long preemptible(long budget) {
    return Math.min(budget, task.conduct().preemptibleFor());
  }

  private long due(int q) {
    return q * task.period() + window;
  }

  private long nextRelease(int q) {
    return (q + 1) * task.period() - task.jitter();
  }
}
