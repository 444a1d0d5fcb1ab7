package dev.corefit.simulate;

import dev.corefit.math.Times;
import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.Criticality;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.Release;
import dev.corefit.model.Strategy;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Tick;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** A seeded system with some of the features of real ones, whose budgets can be scaled. */
final class RandomSystem {
  enum Feature {
    CONSTRAINED_DEADLINES,
    COARSE_RESOLUTION,
    CONSTRAINTS,
    UNLIKE_CORES,
    INTERRUPTS,
    TICK,
    CONTEXT_SWITCH,
    MONITOR_COST,
    OVERRUN_DELAY,
    SUPERVISOR,
    RELEASE_JITTER,
    GIVEN_PRIORITIES,
    NARROW_BAND,
    JITTER,
    BLOCKING,
    RESOURCES,
    SUSPENSION,
    NON_PREEMPTIVE,
    EXTERNAL,
    LONG_DEADLINES,
    KEPT,
    OFFSETS,
    BACKGROUND,
    CHAINS
  }

  /** Which features a system may have. */
  enum Scope {
    /** Its jobs only compute. */
    PLAIN,
    /** Its tasks may also use resources, sleep, not be preempted, or be external. */
    SHARING,
    /** It may have any feature, but has fewer tasks, and periods that lie closer. */
    WIDE
  }

  /** How the periods relate. */
  private enum Shape {
    HARMONIC,
    CLOSE,
    SPREAD,
    /** One HI task a core spans many jobs of the rest, so that the switch instant matters. */
    ONE_LONG
  }

  private static final List<Shape> SHAPES = List.of(Shape.values());
  private static final Set<Feature> AMC_ONLY =
      EnumSet.of(
          Feature.GIVEN_PRIORITIES,
          Feature.NARROW_BAND,
          Feature.BLOCKING,
          Feature.NON_PREEMPTIVE,
          Feature.EXTERNAL,
          Feature.LONG_DEADLINES,
          Feature.KEPT);
  private static final Set<Feature> SHARING = EnumSet.range(Feature.RESOURCES, Feature.EXTERNAL);
  private static final Set<Feature> TIMING = EnumSet.range(Feature.LONG_DEADLINES, Feature.CHAINS);
  private static final CoreKind SLOW = new CoreKind("slow", 0);
  private static final int[] MULTIPLES = {1, 2, 4, 5, 10, 20};
  private static final List<Strategy> STRATEGIES = List.of(Strategy.values());
  private static final long EFFORT = 200_000;

  final Set<Feature> features = EnumSet.noneOf(Feature.class);

  private final SplittableRandom random;
  private final long resolution;
  private final long shortest;
  private final SystemSpec outline;

  /** Each task's share of a core in LO mode, and what it adds in HI mode, before scaling. */
  private final double[] shares;

  /** One for each task, or none. */
  private final List<RandomSharing> sharing = new ArrayList<>();

  /** Null unless the scope is wide. */
  private final RandomTiming timing;

  private final boolean isWide;

  /** Has exactly the given features, unless there are none. */
  RandomSystem(long seed, Admission admission, Scope scope, Set<Feature> given) {
    boolean withSharing = scope != Scope.PLAIN;
    isWide = scope == Scope.WIDE;
    random = new SplittableRandom(seed);
    int percent = new int[] {0, 15, 35, 60}[random.nextInt(4)];
    for (Feature feature : Feature.values()) {
      int chance = feature.compareTo(Feature.COARSE_RESOLUTION) <= 0 ? 50 : percent;
      if (SHARING.contains(feature)) {
        if (!withSharing) {
          continue;
        }
        chance = feature == Feature.RESOURCES ? (isWide ? 50 : 85) : (isWide ? 25 : 35);
      } else if (TIMING.contains(feature)) {
        if (!isWide) {
          continue;
        }
        chance = feature == Feature.OFFSETS || feature == Feature.BACKGROUND ? 30 : 65;
      }
      boolean amcOnly = AMC_ONLY.contains(feature) || (feature == Feature.JITTER && !withSharing);
      if (random.nextInt(100) < chance && !(admission.isEdf() && amcOnly)) {
        features.add(feature);
      }
    }
    if (!given.isEmpty()) {
      features.clear();
      features.addAll(given);
    }
    boolean coarse = features.contains(Feature.COARSE_RESOLUTION);
    resolution = coarse ? 1000 : 1;
    long span = coarse ? 40_000 : random.nextInt(8) == 0 ? 100_000_000_000L : 100_000;
    shortest = Times.roundUp(random.nextLong(span / 10, span), resolution);
    int cores =
        withSharing ? random.nextInt(1, 4) : random.nextInt(3) == 0 ? random.nextInt(2, 5) : 1;
    cores = isWide ? Math.max(1, cores - random.nextInt(3)) : cores;
    cores = Math.max(cores, features.contains(Feature.UNLIKE_CORES) ? 2 : 1);
    int count = cores + random.nextInt(1, isWide ? 4 : 3 + (withSharing ? 2 : 3) * cores);
    while (withSharing && sharing.size() < count) {
      sharing.add(new RandomSharing(random, features));
    }
    Rtos rtos = rtos();
    shares = new double[2 * count];
    SystemSpec plain =
        SystemBuilder.of(board(cores), tasks(count, cores, rtos.band()))
            .name("seed " + seed)
            .admission(admission)
            .strategy(STRATEGIES.get(random.nextInt(STRATEGIES.size())))
            .effort(EFFORT)
            .resolution(resolution)
            .rtos(rtos)
            .overheads(overheads())
            .interrupts(interrupts(cores))
            .build();
    timing = isWide ? new RandomTiming(random, features, plain, shortest) : null;
    outline = timing == null ? plain : timing.outline;
  }

  private Board board(int count) {
    List<Core> cores = new ArrayList<>(Board.generic(count).cores());
    if (features.contains(Feature.UNLIKE_CORES)) {
      int index = random.nextInt(count);
      cores.set(index, new Core(index, SLOW, index));
    }
    return Board.generic(count).withCores(cores);
  }

  private Rtos rtos() {
    int levels = features.contains(Feature.NARROW_BAND) ? random.nextInt(1, 4) : 30;
    PriorityBand band = new PriorityBand(2, 1 + levels);
    Tick tick = features.contains(Feature.TICK) ? new Tick(shortest, random.nextInt(1, 4)) : null;
    Target.Monitor monitor =
        new Target.Monitor(true, tick != null && random.nextBoolean(), 0, 0, null);
    return new Rtos(
        new Target(
            "any",
            "any",
            random.nextBoolean(),
            band,
            band,
            "bytes",
            0,
            0,
            tick,
            0,
            Target.TickUnit.ANY,
            Board.MAX_CORES,
            monitor,
            null),
        tick,
        band);
  }

  private Overheads overheads() {
    return new Overheads(
        cost(Feature.CONTEXT_SWITCH, 12),
        cost(Feature.TICK, 20),
        cost(Feature.MONITOR_COST, 20),
        cost(Feature.OVERRUN_DELAY, 5),
        cost(Feature.SUPERVISOR, 15),
        cost(Feature.RELEASE_JITTER, 3));
  }

  private long cost(Feature feature, int fraction) {
    return features.contains(feature) ? 1 + random.nextLong(shortest / fraction) : 0;
  }

  private List<Interrupt> interrupts(int cores) {
    List<Interrupt> all = new ArrayList<>();
    int count = features.contains(Feature.INTERRUPTS) ? random.nextInt(1, 2 + cores) : 0;
    for (int i = 0; i < count; i++) {
      long period = time(shortest / 2, 8 * shortest);
      long jitter = random.nextInt(3) == 0 ? time(1, 2 * period) : 0;
      long wcet = time(1, Math.min(period / 6, shortest / 3));
      all.add(new Interrupt("irq" + i, random.nextInt(cores), period, wcet, jitter));
    }
    return all;
  }

  private List<Task> tasks(int count, int cores, PriorityBand band) {
    Shape shape = SHAPES.get(random.nextInt(SHAPES.size()));
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boolean isLong = shape == Shape.ONE_LONG && i < cores;
      long period =
          isLong ? time((isWide ? 4 : 8) * shortest, (isWide ? 10 : 30) * shortest) : period(shape);
      long deadline = has(Feature.CONSTRAINED_DEADLINES, 70) ? time(period / 3, period) : period;
      boolean isHi = isLong || random.nextInt(100) < (shape == Shape.ONE_LONG ? 40 : 55);
      TaskBuilder task =
          TaskBuilder.of("t" + i, period)
              .deadline(deadline)
              .release(has(Feature.SUPERVISOR, 40) ? Release.SPORADIC : Release.PERIODIC)
              .criticality(isHi ? Criticality.HI : Criticality.LO)
              .jitter(has(Feature.JITTER, 70) ? time(1, deadline * 4 / 5) : 0)
              .blocking(has(Feature.BLOCKING, 80) ? time(1, Math.min(shortest, deadline) / 3) : 0);
      if (has(Feature.GIVEN_PRIORITIES, 50)) {
        task.priority(random.nextInt(band.min(), Math.min(band.max(), band.min() + 4) + 1));
      }
      constrain(task, i, cores);
      if (!sharing.isEmpty()) {
        sharing.get(i).place(task, random, cores, band);
      }
      tasks.add(task.build());
      shares[2 * i] = random.nextDouble(0.05, 1) * cores / count;
      boolean twoBudgets = isHi && random.nextInt(8) > 0 && !tasks.get(i).external();
      shares[2 * i + 1] = twoBudgets ? shares[2 * i] * Math.pow(80, random.nextDouble()) / 20 : 0;
    }
    return tasks;
  }

  private long period(Shape shape) {
    return switch (shape) {
      case HARMONIC -> shortest * MULTIPLES[random.nextInt(isWide ? 4 : MULTIPLES.length)];
      case CLOSE, ONE_LONG -> time(shortest, shortest * random.nextInt(2, 5));
      case SPREAD -> time(shortest, shortest * random.nextInt(2, isWide ? 9 : 26));
    };
  }

  private void constrain(TaskBuilder task, int index, int cores) {
    if (has(Feature.CONSTRAINTS, 25)) {
      task.cores(random.nextLong(1, 1L << cores));
    } else if (index > 0 && has(Feature.CONSTRAINTS, 20)) {
      task.sameCoreAs(List.of("t" + random.nextInt(index)));
    } else if (index > 0 && cores > 1 && has(Feature.CONSTRAINTS, 20)) {
      task.apartFrom(List.of("t" + random.nextInt(index)));
    }
  }

  private boolean has(Feature feature, int percent) {
    return features.contains(feature) && random.nextInt(100) < percent;
  }

  private long time(long least, long most) {
    return Times.roundUp(random.nextLong(least, Math.max(least, most) + 1), resolution);
  }

  /** Returns how many factors {@link #scaled} takes: two for each task. */
  int factors() {
    return shares.length;
  }

  /** Returns the system with each LO budget, and each addition in HI mode, times its factor. */
  SystemSpec scaled(double[] factors) {
    List<Task> tasks = new ArrayList<>();
    for (Task task : outline.tasks()) {
      int at = 2 * tasks.size();
      long window = Math.min(task.deadline(), task.period());
      double lo = window * shares[at] * factors[at];
      double extra = window * shares[at + 1] * factors[at + 1];
      Map<CoreKind, Budget> budgets = new HashMap<>();
      budgets.put(CoreKind.GENERIC, budget(lo, extra));
      if (features.contains(Feature.UNLIKE_CORES) && at % 10 != 8) {
        budgets.put(SLOW, budget(1.7 * lo, 2.3 * extra));
      }
      Task sized = TaskBuilder.from(task).budgets(budgets).build();
      sized = timing == null ? sized : timing.addTo(sized);
      tasks.add(sharing.isEmpty() ? sized : sharing.get(at / 2).addTo(sized, resolution));
    }
    tasks.addAll(timing == null ? List.of() : timing.background);
    return SystemBuilder.from(outline).tasks(tasks).build();
  }

  private Budget budget(double lo, double extra) {
    long whole = Times.roundUp(Math.max(1, (long) lo), resolution);
    return new Budget(whole, whole + Times.roundUp((long) extra, resolution));
  }
}
