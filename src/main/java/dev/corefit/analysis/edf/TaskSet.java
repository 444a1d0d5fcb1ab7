package dev.corefit.analysis.edf;

import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.math.BinaryFraction;
import dev.corefit.math.Times;
import dev.corefit.math.Work;
import dev.corefit.model.Mode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One core's tasks as arrays, with the sums that several proofs share. The HI tasks come first and
 * then the LO tasks, each in input order.
 *
 * <p>Deadlines in this package, real and virtual, count from a job's latest release: they are D − J
 * and V − J. That is all that jitter changes in conditions A and B.
 */
final class TaskSet {
  final CoreProblem problem;
  final int size;
  final int hiCount;
  final long[] period;
  final long[] deadline;
  final long[] jitter;
  final long[] lo;
  final long[] hi;

  /** What each task's jobs take in HI mode: hi, or nothing for a task that is dropped. */
  final long[] inHiMode;

  /** Where each task of the problem stands in the arrays. */
  final int[] indexOf;

  final long resolution;
  final boolean hasJitter;
  final Blocking blocking;
  final Supply supply;

  /** What is left of the supply after a mode switch, which can find any section under way. */
  final Supply afterSwitch;

  final Work work;

  private @Nullable DensitySum loLoad;
  private @Nullable DensitySum hiLoad;
  private long hyperperiod;
  private long hiHyperperiod;

  TaskSet(CoreProblem problem, Work work) {
    this.problem = problem;
    List<Demand> tasks = problem.tasks();
    size = tasks.size();
    int count = 0;
    boolean anyJitter = false;
    for (Demand task : tasks) {
      count += task.isHi() ? 1 : 0;
      anyJitter |= task.jitter() > 0;
    }
    hiCount = count;
    hasJitter = anyJitter;
    period = new long[size];
    deadline = new long[size];
    jitter = new long[size];
    lo = new long[size];
    hi = new long[size];
    inHiMode = new long[size];
    indexOf = new int[size];
    for (int given = 0, nextHi = 0, nextLo = hiCount; given < size; given++) {
      Demand task = tasks.get(given);
      int i = task.isHi() ? nextHi++ : nextLo++;
      indexOf[given] = i;

      period[i] = task.period();
      deadline[i] = task.window();
      jitter[i] = task.jitter();
      lo[i] = task.lo();
      hi[i] = task.hi();
      inHiMode[i] = task.budget(Mode.HI);
    }
    resolution = problem.resolution();
    blocking = new Blocking(problem, indexOf);
    supply = new Supply(problem, work);
    afterSwitch = blocking.size() == 0 ? supply : new Supply(supply, beta());
    this.work = work;
    work.spend(3L * (size + blocking.size()) + 30);
  }

  /** Returns whether no task has jitter or a section. ECDF's condition is proved only then. */
  boolean isIndependent() {
    return !hasJitter && blocking.size() == 0;
  }

  long beta() {
    return blocking.longest.length();
  }

  /** Returns the given deadlines as counted from arrival. */
  long[] fromArrival(long[] deadlines) {
    if (!hasJitter) {
      return deadlines;
    }
    long[] sums = new long[size];
    Arrays.setAll(sums, i -> deadlines[i] + jitter[i]);
    return sums;
  }

  long overrun(int i) {
    return hi[i] - lo[i];
  }

  /** Returns the shortest deadline among so many of the first tasks. */
  long shortestDeadline(int count) {
    return Arrays.stream(deadline, 0, count).min().orElse(BinaryFraction.HUGE);
  }

  /** Returns Σ lo/T over all tasks. */
  DensitySum loLoad() {
    if (loLoad == null) {
      loLoad = new DensitySum(lo, period, work);
    }
    return loLoad;
  }

  /** Returns Σ hi/T over the HI tasks. */
  DensitySum hiLoad() {
    if (hiLoad == null) {
      hiLoad = new DensitySum(inHiMode, period, work);
    }
    return hiLoad;
  }

  /** Returns the first virtual deadline of a task, on the resolution's grid, from a time on. */
  long onGrid(int task, long time) {
    return Math.min(Times.roundUp(time + jitter[task], resolution) - jitter[task], deadline[task]);
  }

  /** Returns the last one up to a time. */
  long downToGrid(int task, long time) {
    return Times.roundDown(time + jitter[task], resolution) - jitter[task];
  }

  /**
   * Returns a length past which a demand of at most load·t + offset always has its supply, even
   * after blocking, or {@link BinaryFraction#HUGE}. The load must not overflow the core.
   */
  long horizon(DensitySum load, long offset) {
    long lead = offset + beta() + supply.burst();
    long spare = BinaryFraction.ONE - load.above - supply.load.above;
    if (lead == 0) {
      return 0;
    }
    return spare > 0 ? BinaryFraction.quotient(lead, spare) : BinaryFraction.HUGE;
  }

  /** Returns the least common multiple of all periods, or {@link BinaryFraction#HUGE}. */
  long hyperperiod() {
    if (hyperperiod == 0) {
      hyperperiod = hyperperiodOf(Arrays.stream(indexOf).mapToLong(i -> period[i]).toArray());
    }
    return hyperperiod;
  }

  /** Returns the same without the periods of LO tasks. */
  long hiHyperperiod() {
    if (hiHyperperiod == 0) {
      hiHyperperiod = hyperperiodOf(Arrays.copyOf(period, hiCount));
    }
    return hiHyperperiod;
  }

  private long hyperperiodOf(long[] taskPeriods) {
    long multiple = 1;
    for (long[] periods : List.of(taskPeriods, supply.periods)) {
      for (int i = 0; i < periods.length && multiple < BinaryFraction.HUGE; i++) {
        multiple = Times.lcm(multiple, periods[i], BinaryFraction.HUGE);
        work.spend(8);
      }
    }
    return multiple;
  }
}
