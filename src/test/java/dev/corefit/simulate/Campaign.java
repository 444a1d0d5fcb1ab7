package dev.corefit.simulate;

import static dev.corefit.model.Admission.AMC_MAX;
import static dev.corefit.model.Admission.AMC_RTB;
import static dev.corefit.model.Admission.ECDF;
import static dev.corefit.model.Admission.EDF_VD;
import static dev.corefit.model.Admission.EY;
import static java.util.Collections.nCopies;

import dev.corefit.analysis.Decision;
import dev.corefit.math.Work;
import dev.corefit.model.Admission;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.ChainBounds.Latencies;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.plan.ResourcePlan;
import dev.corefit.simulate.RandomSystem.Feature;
import dev.corefit.simulate.RandomSystem.Scope;
import dev.corefit.simulate.Simulation.ChainResult;
import dev.corefit.simulate.Simulation.Seen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Pushes seeded systems to the edge of what a planner admits, and simulates them there. */
final class Campaign {
  /** How much work each system gets. */
  private record Depth(int sporadicRuns, long stepsPerRun, int halvings, int singlePushes) {}

  private static final Depth DEEP = new Depth(40, 10_000, 7, 2);
  private static final Depth LEAN = new Depth(4, 150, 7, 0);

  /** Most features need AMC. */
  private static final List<Admission> MIXED_TESTS =
      Stream.of(nCopies(12, AMC_MAX), nCopies(5, AMC_RTB), List.of(EDF_VD, EY, ECDF))
          .flatMap(List::stream)
          .toList();

  final List<String> faults = new ArrayList<>();
  final Map<Feature, Integer> features = new EnumMap<>(Feature.class);
  int admitted;
  long jobs;
  long modeSwitches;
  long tasks;

  /** Tasks that came within 5% of their bound under AMC, or of their deadline under EDF. */
  long closeTasks;

  /** Tasks that took just as long as that. */
  long exactTasks;

  /** Admitted systems with a resource that crosses cores. */
  int linked;

  long chains;

  /** Chains whose reaction time came within 5% of a bound. */
  long closeChains;

  private final List<Admission> tests;
  private final Scope scope;
  private final Depth depth;
  private final Function<SystemSpec, Plan> planner;

  Campaign(Admission test, Scope scope, Function<SystemSpec, Plan> planner) {
    this(List.of(test), scope, DEEP, planner);
  }

  private Campaign(
      List<Admission> tests, Scope scope, Depth depth, Function<SystemSpec, Plan> planner) {
    this.tests = tests;
    this.scope = scope;
    this.depth = depth;
    this.planner = planner;
  }

  /** Returns one that mixes all features and tests, and spends little on each system. */
  static Campaign wide() {
    return new Campaign(MIXED_TESTS, Scope.WIDE, LEAN, Planner::plan);
  }

  /** Draws systems from this seed on until so many are admitted, or have shown a fault. */
  Campaign run(long firstSeed, int systems, int mostFaults) {
    for (long seed = firstSeed; admitted < systems && faults.size() < mostFaults; seed++) {
      attempt(seed, Set.of());
    }
    return this;
  }

  /** Simulates a system, if it is admitted at all. It has the given features, if any are given. */
  void attempt(long seed, Set<Feature> given) {
    RandomSystem system =
        new RandomSystem(seed, tests.get(Math.floorMod(seed, tests.size())), scope, given);
    Plan plan = atTheEdge(system, new SplittableRandom(~seed));
    if (plan != null) {
      admitted++;
      system.features.forEach(feature -> features.merge(feature, 1, Integer::sum));
      try {
        check(plan, seed);
      } catch (IllegalStateException brokenRule) {
        faults.add(brokenRule.getMessage() + " in " + SimulatedPlans.describe(plan));
      }
    }
  }

  /** Scales all budgets until they are just admitted, and then a few single ones. */
  private Plan atTheEdge(RandomSystem system, SplittableRandom random) {
    double[] factors = new double[system.factors()];
    if (!Planner.faults(system.scaled(factors)).isEmpty()) {
      return null;
    }
    Edge edge =
        push(
            new Edge(factors, false),
            2.5,
            value -> Arrays.stream(factors).map(zero -> value).toArray(),
            system);
    for (int i = 0; i < depth.singlePushes && edge.passes; i++) {
      int which = random.nextInt(factors.length);
      double[] start = edge.factors;
      DoubleFunction<double[]> raise =
          value -> {
            double[] raised = start.clone();
            raised[which] *= 1 + value * value;
            return raised;
          };
      edge = push(edge, 1, raise, system);
    }
    Plan plan = edge.passes ? planner.apply(system.scaled(edge.factors)) : null;
    return plan != null && plan.isAdmitted() ? plan : null;
  }

  /** The largest factors found to pass, if any does. */
  private static final class Edge {
    final double[] factors;
    final boolean passes;

    Edge(double[] factors, boolean passes) {
      this.factors = factors;
      this.passes = passes;
    }
  }

  private Edge push(Edge start, double most, DoubleFunction<double[]> at, RandomSystem system) {
    Edge best = start;
    double low = 0;
    double step = most / 2;
    for (int i = 0; i < depth.halvings; i++, step /= 2) {
      double[] factors = at.apply(low + step);
      if (passes(system.scaled(factors))) {
        best = new Edge(factors, true);
        low += step;
      }
    }
    return best;
  }

  /** A placement alone is much faster than a plan. */
  private boolean passes(SystemSpec system) {
    return scope == Scope.WIDE
        ? Planner.place(system, Pins.NONE, new Work(), system.effort()).decision() == Decision.PASS
        : planner.apply(system).isAdmitted();
  }

  private void check(Plan plan, long seed) {
    List<String> found = new ArrayList<>();
    Simulation simulation =
        Simulator.simulate(
            plan,
            new ScenarioSettings(seed, depth.sporadicRuns, List.of(), null),
            depth.stepsPerRun,
            core -> new Referee(plan, core, found));
    if (plan.placement().size() != plan.system().tasks().size()) {
      found.add("a task is on no core");
    }
    if (!plan.cores().stream().allMatch(core -> ranksFollowPriorities(plan, core))) {
      found.add("the ranks that were simulated are not the priorities that are emitted");
    }
    checkChains(simulation, found);
    if (!found.isEmpty()) {
      faults.add(found.get(0) + " in " + SimulatedPlans.describe(plan));
    }
    linked += plan.resources().stream().anyMatch(ResourcePlan::isGlobal) ? 1 : 0;
    jobs += simulation.jobs();
    modeSwitches += simulation.modeSwitches();
    for (Simulation.TaskResult task : simulation.tasks()) {
      tasks++;
      long bound = Referee.boundInAnyMode(task.planned());
      closeTasks += task.maxResponse() >= 0.95 * bound ? 1 : 0;
      exactTasks += task.maxResponse() == bound ? 1 : 0;
    }
  }

  private void checkChains(Simulation simulation, List<String> found) {
    List<ChainBounds> proved = simulation.plan().chains();
    for (int i = 0; i < simulation.chains().size(); i++) {
      ChainResult seen = simulation.chains().get(i);
      ChainBounds bounds = proved.get(i);
      boolean isClose = hold(seen.inLoMode(), bounds.inLoMode(), "in LO mode", found);
      if (bounds.inAnyMode() != null) {
        isClose |= hold(seen.inAnyMode(), bounds.inAnyMode(), "in any mode", found);
      }
      chains++;
      closeChains += isClose ? 1 : 0;
    }
    simulation.brokenChains().forEach(chain -> found.add(chain.name() + " broke its limit"));
  }

  /** Returns whether the reaction time came close. */
  private static boolean hold(Seen seen, Latencies bounds, String mode, List<String> found) {
    if (seen.reaction() > bounds.reaction() || seen.age() > bounds.age()) {
      found.add(
          "a chain had %s %s, above its bounds of %d and %d"
              .formatted(seen, mode, bounds.reaction(), bounds.age()));
    }
    return seen.reaction() >= 0.95 * bounds.reaction();
  }

  private static boolean ranksFollowPriorities(Plan plan, CorePlan core) {
    int direction = plan.system().rtos().target().largerIsMoreUrgent() ? 1 : -1;
    for (int i = 1; i < core.tasks().size(); i++) {
      PlannedTask above = core.tasks().get(i - 1);
      PlannedTask task = core.tasks().get(i);
      int step = direction * Integer.compare(above.priority(), task.priority());
      if (step < 0 || step != task.rank() - above.rank()) {
        return false;
      }
    }
    return true;
  }

  String summary() {
    return "%s: %d admitted systems, %d linked, %d jobs, %d mode switches, %d%% of tasks close, %d%% exact, %d chains, %d close, %d faults; %s"
        .formatted(
            tests.size() == 1 ? tests.get(0).id() : "all tests",
            admitted,
            linked,
            jobs,
            modeSwitches,
            100 * closeTasks / Math.max(1, tasks),
            100 * exactTasks / Math.max(1, tasks),
            chains,
            closeChains,
            faults.size(),
            features);
  }
}
