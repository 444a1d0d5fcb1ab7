package dev.corefit.simulate;

import dev.corefit.model.Admission;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.plan.ResourcePlan;
import dev.corefit.simulate.RandomSystem.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Pushes seeded systems to the edge of what a planner admits, and simulates them there. */
final class Campaign {
  private static final int SPORADIC_RUNS = 40;
  private static final long STEPS_PER_RUN = 10_000;
  private static final int HALVINGS = 7;
  private static final int SINGLE_PUSHES = 2;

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

  private final Admission admission;
  private final boolean withSharing;
  private final Function<SystemSpec, Plan> planner;

  Campaign(Admission admission, boolean withSharing, Function<SystemSpec, Plan> planner) {
    this.admission = admission;
    this.withSharing = withSharing;
    this.planner = planner;
  }

  /** Draws systems from this seed on until so many are admitted, or have shown a fault. */
  Campaign run(long firstSeed, int systems, int mostFaults) {
    for (long seed = firstSeed; admitted < systems && faults.size() < mostFaults; seed++) {
      attempt(new RandomSystem(seed, admission, withSharing), seed);
    }
    return this;
  }

  /** Simulates a system, if it is admitted at all. */
  void attempt(RandomSystem system, long seed) {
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
            new Edge(factors, null),
            2.5,
            value -> Arrays.stream(factors).map(zero -> value).toArray(),
            system);
    for (int i = 0; i < SINGLE_PUSHES && edge.plan != null; i++) {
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
    return edge.plan;
  }

  /** The largest factors found to be admitted, with their plan; none is admitted while null. */
  private static final class Edge {
    final double[] factors;
    final Plan plan;

    Edge(double[] factors, Plan plan) {
      this.factors = factors;
      this.plan = plan;
    }
  }

  private Edge push(Edge start, double most, DoubleFunction<double[]> at, RandomSystem system) {
    Edge best = start;
    double low = 0;
    double step = most / 2;
    for (int i = 0; i < HALVINGS; i++, step /= 2) {
      double[] factors = at.apply(low + step);
      Plan plan = planner.apply(system.scaled(factors));
      if (plan.isAdmitted()) {
        best = new Edge(factors, plan);
        low += step;
      }
    }
    return best;
  }

  private void check(Plan plan, long seed) {
    List<String> found = new ArrayList<>();
    Simulation simulation =
        Simulator.simulate(
            plan,
            new ScenarioSettings(seed, SPORADIC_RUNS, List.of(), null),
            STEPS_PER_RUN,
            core -> new Referee(plan, core, found));
    if (simulation.tasks().size() != plan.system().tasks().size()) {
      found.add("a task is on no core");
    }
    if (!plan.cores().stream().allMatch(core -> ranksFollowPriorities(plan, core))) {
      found.add("the ranks that were simulated are not the priorities that are emitted");
    }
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
    return "%s: %d admitted systems, %d linked, %d jobs, %d mode switches, %d%% of tasks close, %d%% exact, %d faults; %s"
        .formatted(
            admission.id(),
            admitted,
            linked,
            jobs,
            modeSwitches,
            100 * closeTasks / Math.max(1, tasks),
            100 * exactTasks / Math.max(1, tasks),
            faults.size(),
            features);
  }
}
