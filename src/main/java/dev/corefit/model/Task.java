package dev.corefit.model;

import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.CoreKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A task, with its times already rounded the safe way to the system's resolution.
 *
 * <p>A background task is LO, with {@link Times#MAX} for its period and deadline and a budget of
 * 1ns, none of which means anything.
 *
 * @param offset of its first arrival, if it is periodic
 * @param maxPeriod the longest time between two arrivals of a sporadic task; 0 if there is none
 * @param inHiMode null for a HI task, and for a LO task that is dropped
 * @param budgets its budget on each kind of core that it can run on, without overheads
 * @param cores a bit for each core that it may use, or {@link #ANY_CORE}
 * @param priority in the RTOS's own numbers, or null to have one chosen
 * @param sameCoreAs names of tasks; the relation holds both ways
 * @param apartFrom names of tasks; the relation holds both ways
 * @param uses at most one for each resource
 * @param external whether someone else creates it; it is then HI, with one budget and a priority
 * @param stackBytes 0 for the target's default
 */
public record Task(
    String name,
    Criticality criticality,
    long period,
    long deadline,
    long offset,
    long maxPeriod,
    Map<CoreKind, Budget> budgets,
    @Nullable Degraded inHiMode,
    Release release,
    long cores,
    @Nullable Integer priority,
    List<String> sameCoreAs,
    List<String> apartFrom,
    long jitter,
    long blocking,
    List<Section> uses,
    boolean preemptive,
    Suspension suspension,
    boolean external,
    long stackBytes,
    String entry,
    Origin origin) {
  public static final long ANY_CORE = -1L;

  public Task {
    if (deadline <= 0 || period <= 0 || offset < 0 || jitter < 0 || blocking < 0) {
      throw new IllegalArgumentException("times of task " + name);
    }
    budgets = Map.copyOf(budgets);
    sameCoreAs = List.copyOf(sameCoreAs);
    apartFrom = List.copyOf(apartFrom);
    uses = List.copyOf(uses);
  }

  /** Returns a periodic task without constraints, for the cores of {@link Board#generic}. */
  public static Task of(
      String name, Criticality criticality, long period, long deadline, Budget budget) {
    return new Task(
        name,
        criticality,
        period,
        deadline,
        0,
        0,
        Map.of(CoreKind.GENERIC, budget),
        null,
        Release.PERIODIC,
        ANY_CORE,
        null,
        List.of(),
        List.of(),
        0,
        0,
        List.of(),
        true,
        Suspension.NONE,
        false,
        0,
        name,
        Origin.NONE);
  }

  public Task withBudgets(Map<CoreKind, Budget> other) {
    return withBudgets(other, inHiMode);
  }

  public Task withBudgets(Map<CoreKind, Budget> other, @Nullable Degraded kept) {
    return copy(other, kept, cores, sameCoreAs, apartFrom);
  }

  public Task withCores(long other) {
    return copy(budgets, inHiMode, other, sameCoreAs, apartFrom);
  }

  /** Returns a copy whose constraints name no other tasks than these. */
  public Task among(Set<String> names) {
    return copy(
        budgets,
        inHiMode,
        cores,
        sameCoreAs.stream().filter(names::contains).toList(),
        apartFrom.stream().filter(names::contains).toList());
  }

  private Task copy(
      Map<CoreKind, Budget> budgets,
      @Nullable Degraded inHiMode,
      long cores,
      List<String> sameCoreAs,
      List<String> apartFrom) {
    return new Task(
        name,
        criticality,
        period,
        deadline,
        offset,
        maxPeriod,
        budgets,
        inHiMode,
        release,
        cores,
        priority,
        sameCoreAs,
        apartFrom,
        jitter,
        blocking,
        uses,
        preemptive,
        suspension,
        external,
        stackBytes,
        entry,
        origin);
  }

  public String quoted() {
    return Words.quoted(name);
  }

  public boolean isHi() {
    return criticality == Criticality.HI;
  }

  public boolean isSporadic() {
    return release == Release.SPORADIC;
  }

  public boolean isBackground() {
    return release == Release.BACKGROUND;
  }

  /** Returns whether it goes on in HI mode, whole or degraded. */
  public boolean isKept() {
    return isHi() || inHiMode != null;
  }

  /** Returns the longest time between two arrivals that make a job; 0 if there is no such bound. */
  public long longestGap(Mode mode) {
    long gap = isSporadic() ? maxPeriod : period;
    return mode == Mode.HI && inHiMode != null ? inHiMode.every() * gap : gap;
  }

  public boolean mayUse(Core core) {
    return (cores >>> core.index() & 1) != 0 && budgets.containsKey(core.kind());
  }

  /** Returns a bit for each core of the board that both {@code cores} and its budgets allow. */
  public long usableCores(Board board) {
    long mask = 0;
    for (Core core : board.cores()) {
      if (mayUse(core)) {
        mask |= 1L << core.index();
      }
    }
    return mask;
  }

  public Budget budgetOn(Core core) {
    return Objects.requireNonNull(budgets.get(core.kind()), name);
  }

  /** Returns a copy with another budget on this core's kind. */
  public Task withBudget(Core core, Budget budget) {
    Map<CoreKind, Budget> changed = new HashMap<>(budgets);
    changed.put(core.kind(), budget);
    return withBudgets(changed);
  }

  /** Returns where its HI or its LO budget is written. */
  public Position budgetPosition(boolean hi) {
    return origin.at(hi ? "wcet_hi" : "wcet_lo");
  }

  /** Returns the first of the cores that it may use on which it takes longest. */
  public Core slowestCore(Board board) {
    return board.cores().stream()
        .filter(this::mayUse)
        .max(Comparator.comparingLong(core -> budgetOn(core).hi()))
        .orElseThrow();
  }

  /** Returns its utilisation at its own criticality, on its slowest core. */
  public Ratio utilisation(Board board) {
    return Ratio.of(budgetOn(slowestCore(board)).hi(), period);
  }

  /** Sorts tasks by falling {@link #utilisation}; ties keep their order. */
  public static List<Task> heaviestFirst(List<Task> tasks, Board board) {
    return tasks.stream()
        .map(task -> Map.entry(task, task.utilisation(board)))
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns what the task is entitled to in a mode, without overheads; null for nothing. */
  public @Nullable Service service(Mode mode, Core core) {
    Budget budget = budgetOn(core);
    if (mode == Mode.LO) {
      return isBackground() ? null : new Service(budget.lo(), period);
    }
    if (inHiMode != null) {
      long degraded = inHiMode.budgets().getOrDefault(core.kind(), budget.lo());
      return new Service(Math.min(degraded, budget.lo()), inHiMode.every() * period);
    }
    return isHi() ? new Service(budget.hi(), period) : null;
  }

  /** Returns the least {@link #service} on any core of a set, or null if there is none. */
  public @Nullable Service leastService(Mode mode, Board board, long among) {
    Service least = null;
    for (long left = among; left != 0; left = budgets.size() == 1 ? 0 : left & (left - 1)) {
      Service here = service(mode, board.cores().get(Long.numberOfTrailingZeros(left)));
      least = least == null || (here != null && here.budget() < least.budget()) ? here : least;
    }
    return least;
  }

  /** Returns whether it is LO, has two budgets, or keeps others waiting, which takes a monitor. */
  public boolean needsEnforcement() {
    for (Budget budget : budgets.values()) {
      if (budget.lo() != budget.hi()) {
        return true;
      }
    }
    return (!isHi() && !isBackground()) || !uses.isEmpty() || !preemptive;
  }
}
