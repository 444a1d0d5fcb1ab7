package dev.corefit.analysis.amc;

import dev.corefit.analysis.AdmissionTest.ExtraLoad;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Interference;
import dev.corefit.math.FixedUtilisation;
import dev.corefit.math.StepLimit;
import dev.corefit.model.Mode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * The tasks at or above one priority, with the interference. Those that differ only in their
 * budgets are one term, so that a sum over thousands of tasks with few periods is short.
 */
final class Workload {
  /**
   * All that the equations read of a task, apart from its budgets.
   *
   * @param preemptsAll whether it preempts a non-preemptive job; false if the core has none
   * @param every see {@link Demand.Kept}
   */
  record Timing(
      long period, long deadline, long jitter, boolean isHi, boolean preemptsAll, int every) {
    // Written out because linking a record's own methods is slow at start-up.
    @Override
    public boolean equals(Object other) {
      return other instanceof Timing that
          && period == that.period
          && deadline == that.deadline
          && jitter == that.jitter
          && isHi == that.isHi
          && preemptsAll == that.preemptsAll
          && every == that.every;
    }

    @Override
    public int hashCode() {
      return Long.hashCode((period * 31 + jitter) * 0x9E3779B97F4A7C15L + deadline);
    }
  }

  /**
   * The budgets of all tasks with one timing: lo in LO mode, and in HI mode lo + overrun, which is
   * less for degraded tasks.
   */
  static final class Term {
    final Timing timing;
    long lo;
    long overrun;

    Term(Timing timing) {
      this.timing = timing;
    }
  }

  private static final int STEPS_PER_TASK = 8;
  private static final int TRICKLE_JOBS = 256;

  final List<Term> loTerms = new ArrayList<>();

  /** Interference is here too: it goes on after a switch, like a HI task with one budget. */
  final List<Term> hiTerms = new ArrayList<>();

  /** What the tasks that have been removed, and dropped jobs, can do to those that are left. */
  final Blocking blocking;

  private final List<Demand> tasks;
  private final Term[] termOf;
  private long loShare;
  private long hiShare;
  private boolean hasEmptyTerms;

  Workload(CoreProblem problem, StepLimit steps) {
    tasks = problem.tasks();
    termOf = new Term[tasks.size()];
    blocking = new Blocking(problem);
    boolean hasNonPreemptive = false;
    for (int i = 0; i < termOf.length; i++) {
      hasNonPreemptive |= !tasks.get(i).conduct().isPreemptive();
    }
    List<Interference> sources = problem.interference();
    int count = tasks.size() + sources.size();
    steps.spend(STEPS_PER_TASK * (count + 4L));
    Map<Timing, Term> terms = new HashMap<>(2 * count);
    Function<Timing, Term> fresh = this::newTerm;
    for (Interference source : sources) {
      Timing timing =
          new Timing(source.period(), source.period(), source.jitter(), true, hasNonPreemptive, 0);
      change(terms.computeIfAbsent(timing, fresh), source.wcet(), source.wcet(), 1);
    }
    for (int i = 0; i < termOf.length; i++) {
      Demand task = tasks.get(i);
      boolean preemptsAll = hasNonPreemptive && task.conduct().isExternal();
      Timing timing =
          new Timing(
              task.period(),
              task.deadline(),
              task.jitter(),
              task.isHi(),
              preemptsAll,
              task.kept().every());
      termOf[i] = terms.computeIfAbsent(timing, fresh);
      change(i, 1);
    }
  }

  private Term newTerm(Timing timing) {
    Term term = new Term(timing);
    (timing.isHi ? hiTerms : loTerms).add(term);
    return term;
  }

  /** A cost of two periods overloads the core as surely as a larger one, and sums stay small. */
  private void change(Term term, long lo, long hi, int sign) {
    long period = term.timing.period;
    term.lo += sign * Math.min(lo, 2 * period);
    term.overrun += sign * (Math.min(hi, 2 * period) - Math.min(lo, 2 * period));
    loShare += sign * FixedUtilisation.of(lo, period);
    int every = term.timing.isHi ? 1 : term.timing.every;
    hiShare += every == 0 ? 0 : sign * FixedUtilisation.of(hi, every * period);
  }

  private void change(int task, int sign) {
    Demand own = tasks.get(task);
    change(termOf[task], own.lo(), own.hi() - own.kept().saving(), sign);
  }

  /** Moves a task below all that are left. */
  void remove(int task) {
    blocking.moveBelow(task);
    change(task, -1);
    hasEmptyTerms |= termOf[task].lo == 0;
  }

  /** Returns what the question gives for the workload without this task. */
  long without(int task, LongSupplier question) {
    dropEmptyTerms();
    // Its term stays even if it is empty, to take the task back.
    change(task, -1);
    long answer = question.getAsLong();
    change(task, 1);
    return answer;
  }

  void dropEmptyTerms() {
    if (hasEmptyTerms) {
      hasEmptyTerms = false;
      loTerms.removeIf(term -> term.lo <= 0);
      hiTerms.removeIf(term -> term.lo <= 0);
    }
  }

  /** Returns true only if the utilisation in this mode is above 1. */
  boolean isOverloaded(Mode mode) {
    return (mode == Mode.LO ? loShare : hiShare) > FixedUtilisation.ONE;
  }

  /**
   * Adds work that is less, in every window, than that of any task with this utilisation: short
   * jobs whose first comes a period late, which a negative jitter expresses.
   */
  void addTrickle(ExtraLoad load, long longestWindow) {
    int shift = Long.SIZE - Long.numberOfLeadingZeros(longestWindow / TRICKLE_JOBS);
    long period = 1L << shift;
    Term term = newTerm(new Timing(period, -period, -period, load.isHi(), false, 0));
    term.lo = scaled(load.loShare(), shift);
    term.overrun = load.isHi() ? scaled(load.hiShare(), shift) - term.lo : 0;
  }

  /** Returns a share of a period of 2^shift, rounded down. */
  private static long scaled(long share, int shift) {
    int by = shift - Long.numberOfTrailingZeros(FixedUtilisation.ONE);
    long capped = Math.min(share, FixedUtilisation.ONE);
    return by < 0 ? capped >> -by : capped << by;
  }
}
