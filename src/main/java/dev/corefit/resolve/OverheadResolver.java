package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Amount;
import dev.corefit.model.Overheads;
import dev.corefit.model.Release;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.RunTime;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Tick;
import dev.corefit.model.platform.Timer;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Resolves the overheads: each is the given time, or else the target's figure. Cycles are counted
 * on the board's slowest core with every task on it, which covers any placement.
 */
final class OverheadResolver {
  private static final long STEP = 100;
  private static final long LEAST_SPORADIC_JITTER = 10_000;

  private final Resolver context;
  private final Rtos rtos;
  private final Target target;

  /** Those that the run time releases and monitors. */
  private final List<Task> tasks;

  /** How many tasks one tick may have to wake: the costs "per LO task" are for that. */
  private final long sleepers;

  /** How many cores one kernel runs. */
  private final int cores;

  /** Those of the run time, by key; none on a target without it. */
  private final Map<String, Amount> figures;

  /** The slowest clock; 0 where it is unknown and the target assumes none. */
  private long hertz = Long.MAX_VALUE;

  private boolean hasShortDelay;

  OverheadResolver(Resolver context, List<Task> tasks) {
    this.context = context;
    this.rtos = Objects.requireNonNullElse(context.rtos, Rtos.PLAIN_C);
    this.target = rtos.target();
    this.tasks = tasks.stream().filter(task -> !task.external()).toList();
    this.sleepers = tasks.stream().filter(OverheadResolver::maySleep).count();
    Board board = Objects.requireNonNullElse(context.board, Board.generic(1));
    this.cores = board.smp() ? board.cores().size() : 1;
    RunTime.Costs costs =
        target.runTime() == null ? new RunTime.Costs(0, Map.of()) : target.runTime().on(board);
    this.figures = costs.figures().getOrDefault(rtos.timer(), Map.of());
    for (CoreKind kind : board.kinds(Task.ANY_CORE)) {
      hertz = Math.min(hertz, kind.clockHz() > 0 ? kind.clockHz() : costs.assumedClockHz());
    }
  }

  private static boolean maySleep(Task task) {
    return !task.isHi() || task.external() || task.suspension().count() > 0;
  }

  Overheads overheads() {
    long tick = rtos.tick() == null ? costWithoutATick() : cost("tick", 0);
    long monitor = cost("monitor", declaredMonitorCost());
    long supervisor = cost("supervisor", 0);
    long usual = figure("overrun_delay") + target.monitor().delay() + rtos.timerWait();
    long given = given("overrun_delay", usual);
    hasShortDelay = given < rtos.timerWait();
    long delay = hasShortDelay && !target.monitor().tickDriven() ? usual : given;
    long jitter = releaseJitter(4 * monitor + supervisor + tick);
    return new Overheads(cost("context_switch", 0), tick, monitor, delay, supervisor, jitter);
  }

  /** A short overrun delay is an error, unless it may be meant for a port of the user's own. */
  void checkOverrunDelay(SystemSpec system) {
    if (hasShortDelay && system.needsMonitor()) {
      String used = target.monitor().tickDriven() ? "" : ", so the default is used";
      reportBelow(
          rtos.timerWait(), Code.SHORT_OVERRUN_DELAY, "overrun_delay", used, "use a faster tick");
    }
  }

  private long costWithoutATick() {
    Written<Ratio> written = context.draft.overheads.get("tick");
    long cost = given("tick", 0);
    if (written != null && cost > 0 && context.rtos != null) {
      String complaint =
          "is the cost of a tick, but %s has no tick rate; give one with 'rtos: {name: %s, tick: 1kHz}' or --tick, or leave the cost out";
      context.faults.reject(written, Code.NO_TICK, complaint, target.title(), target.name());
    }
    return cost;
  }

  /** Returns the cost under {@code monitor} in the descriptor of a target without the run time. */
  private long declaredMonitorCost() {
    Target.Cycles rule = target.monitor().cycles();
    if (rule == null || hertz == 0) {
      return target.monitor().cost();
    }
    long cycles = (cores > 1 ? rule.smp() : rule.single()) + rule.perTask() * tasks.size();
    return Math.min(Times.ceilDiv(cycles * 1_000_000, hertz), Times.MAX / 1_000) * 1_000;
  }

  /**
   * Returns the jitter, which must cover the wait for a one-shot timer that counts ticks. The first
   * of those ticks is saved if every periodic arrival falls on one.
   *
   * @param sporadicWait for how long other overheads can hold up a sporadic release
   */
  private long releaseJitter(long sporadicWait) {
    Tick tick = rtos.tick();
    long wait = 0;
    String remedy = "use a faster tick";
    if (tick != null && rtos.timer() == Timer.ONE_SHOT && rtos.timerWait() > 0) {
      boolean onTicks =
          tasks.stream()
              .filter(task -> task.release() == Release.PERIODIC)
              .allMatch(task -> tick.divides(task.period()) && tick.divides(task.offset()));
      wait = rtos.timerWait() - (onTicks ? tick.longest() : 0);
      String times =
          tasks.stream().anyMatch(task -> task.offset() > 0) ? "period and offset" : "period";
      remedy += onTicks ? "" : ", or make every " + times + " whole ticks";
    }
    long usual = figure("release_jitter") + wait;
    if (target.hasRunTime() && tasks.stream().anyMatch(Task::isSporadic)) {
      usual = Math.max(usual, Math.max(LEAST_SPORADIC_JITTER, sporadicWait));
    }
    long jitter = given("release_jitter", usual);
    if (jitter < wait) {
      reportBelow(wait, Code.SHORT_RELEASE_JITTER, "release_jitter", "", remedy);
    }
    return jitter;
  }

  /** It is an error unless {@code used} says what stands in for the figure. */
  private void reportBelow(long wait, Code code, String key, String used, String remedy) {
    String cause =
        rtos.checksOnTick()
            ? "the tick of %s on which %s checks budgets"
            : "the %s by which the timer of %s can be late, as it counts ticks";
    String message = key + " is less than " + cause + used + "; leave it out, or " + remedy;
    Written<Ratio> given = context.draft.overheads.get(key);
    Position at = given == null ? context.draft.origin.position() : given.position();
    if (used.isEmpty()) {
      context.faults.error(code, at, message, Times.format(wait), target.title());
    } else {
      context.faults.warning(code, at, message, Times.format(wait), target.title());
    }
  }

  /** Returns the given overhead, or else the target's figure with {@code extra} on top. */
  private long cost(String key, long extra) {
    return given(key, figure(key) + extra);
  }

  private long given(String key, long otherwise) {
    return context.rounding.cost(
        context.draft.overheads.get(key), 1, Math.min(otherwise, Times.MAX));
  }

  private long figure(String key) {
    Ratio perTask =
        nanos(key + "_per_task", tasks.size()).add(nanos(key + "_per_lo_task", sleepers));
    BigInteger nanos = nanos(key, 1).add(perTask).add(nanos(key + "_per_core", cores)).ceil();
    return Times.roundUp(nanos.min(BigInteger.valueOf(Times.MAX)).longValueExact(), STEP);
  }

  private Ratio nanos(String key, long times) {
    Amount amount = figures.get(key);
    return amount == null ? Ratio.ZERO : amount.at(hertz).multiply(Ratio.of(times, 1));
  }
}
