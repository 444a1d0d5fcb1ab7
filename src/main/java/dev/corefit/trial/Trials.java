package dev.corefit.trial;

import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Spins;
import dev.corefit.math.Ratio;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Times;
import dev.corefit.math.Work;
import dev.corefit.model.Pins;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.partition.Placement;
import dev.corefit.partition.Placement.Outcome;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.plan.Progress;
import dev.corefit.plan.Rejection;
import dev.corefit.resolve.Resolver;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs changed copies of a system under one shared step limit. Once that is reached nothing more is
 * admitted. A trial's search is shorter than a real run's, which therefore finds the same
 * placement: a longer search begins as a shorter one does.
 */
public final class Trials {
  /** Copying a task and turning it into a test's terms, which the tests do not count. */
  public static final long STEPS_TO_PREPARE_A_TASK = 50;

  /** Likewise for resolving a system and setting up its placement. */
  private static final long STEPS_TO_PLAN_A_TASK = 1000;

  /** The effort is divided by this for all trials together. */
  private static final int EFFORT_DIVISOR = 2;

  /** The effort is divided by this for the search of one trial. */
  private static final int SEARCH_DIVISOR = 32;

  private final Work work;
  private final StepLimit limit;
  private final long searchSteps;
  private final Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);

  /** The last system that these trials admitted, and its pins. */
  private @Nullable SystemSpec lastAdmitted;

  private Pins lastPins = Pins.NONE;

  public Trials(SystemSpec system) {
    this(system, new Work());
  }

  /** Adds the steps of its trials to {@code work}. */
  public Trials(SystemSpec system, Work work) {
    this(
        work,
        effort(system) / EFFORT_DIVISOR,
        Math.min(system.effort(), effort(system) / SEARCH_DIVISOR));
  }

  private Trials(Work work, long steps, long searchSteps) {
    this.work = work;
    this.limit = new StepLimit(work, steps);
    this.searchSteps = searchSteps;
  }

  /** Returns at least the default effort: a lower one only shortens the search for a placement. */
  public static long effort(SystemSpec system) {
    return Math.max(system.effort(), SystemSpec.DEFAULT_EFFORT);
  }

  /** Returns the step of a search for a budget: the resolution, or about 1us if that is finer. */
  public static long budgetStep(SystemSpec system) {
    return Math.max(system.resolution(), Times.roundDown(1_000, system.resolution()));
  }

  /** Returns the least budget that holds a task's sections on a core; 0 if it has none. */
  public static long leastBudget(TaskDraft task, Core core) {
    Ratio total = Ratio.ZERO;
    for (TaskDraft.Use use : task.uses) {
      Ratio length = use.sections().length().value().at(core.kind().clockHz());
      total = total.add(length.multiply(Ratio.of(use.sections().count(), 1)));
    }
    return total.ceil().longValueExact();
  }

  /** Plans and certifies a system, outside any step limit of the trials. */
  public static Plan prove(SystemSpec system, Pins pins) {
    return Planner.plan(system, pins, Progress.NONE, new Work());
  }

  /** Returns trials that may spend the steps left here, divided by {@code parts}. */
  public Trials part(int parts) {
    return new Trials(work, limit.left() / parts, searchSteps);
  }

  public boolean remain() {
    return !limit.isReached();
  }

  public boolean met(Outcome outcome) {
    return outcomes.contains(outcome);
  }

  public void spend(long steps) {
    work.spend(steps);
  }

  /** Returns the system of an edited draft, or null if the edit has made it invalid. */
  public @Nullable SystemSpec resolve(SystemDraft draft) {
    SystemSpec system = Resolver.ifValid(draft);
    spend(system == null ? STEPS_TO_PLAN_A_TASK * draft.tasks.size() : 0);
    return system;
  }

  /** Returns how long each core waits for the others. No priority bears on that. */
  public List<Spins> spins(CoreTest test, List<List<Task>> byCore) {
    return test.spins(byCore, work);
  }

  /** Returns whether one core passes its test, which knows nothing of chains. */
  public boolean passes(CoreTest test, Core core, List<Task> tasks, Pins pins, Spins spins) {
    spend(STEPS_TO_PREPARE_A_TASK * tasks.size());
    Decision decision = test.decide(core, tasks, pins, spins, work);
    return decision == Decision.UNKNOWN ? isFound(Outcome.CORE_LIMIT) : decision == Decision.PASS;
  }

  /** Returns whether the system is admitted with this placement. */
  public boolean keeps(SystemSpec system, Map<String, Core> placement) {
    if (system.hasLimitedChains()) {
      return admits(system, Pins.ofCores(placement));
    }
    CoreTest test = new CoreTest(system);
    List<List<Task>> byCore = system.tasksByCore(placement);
    List<Spins> spins = spins(test, byCore);
    boolean passed =
        system.board().cores().stream()
            .allMatch(
                core ->
                    passes(
                        test, core, byCore.get(core.index()), Pins.NONE, spins.get(core.index())));
    return passed && remember(system, Pins.ofCores(placement));
  }

  public boolean admits(SystemDraft draft) {
    SystemSpec system = resolve(draft);
    return system != null && admits(system, Pins.NONE);
  }

  public boolean admits(SystemSpec system, Pins pins) {
    if (!remain()) {
      return isFound(Outcome.OUT_OF_EFFORT);
    }
    spend(STEPS_TO_PLAN_A_TASK * system.tasks().size());
    SystemSpec brief = system.withEffort(searchSteps);
    if (!Planner.faults(system, pins).isEmpty()) {
      return false;
    }
    Placement found = Planner.place(brief, pins, work, Math.max(1, limit.left()));
    // What a search for chains finds depends on the steps left, so it may not be found again.
    return isFound(found.outcome())
        && remember(
            system,
            system.hasLimitedChains()
                ? new Pins(found.cores(), pins.priorities()).withPriorities(found.priorities())
                : pins);
  }

  /** Returns the plan if {@link #admits} holds. Making it then takes whatever steps it needs. */
  public @Nullable Plan plan(SystemSpec system, Pins pins) {
    Plan plan =
        admits(system, pins)
            ? Planner.plan(system.withEffort(searchSteps), pins, Progress.NONE, work)
            : null;
    return plan != null && plan.isAdmitted()
        ? new Plan(system, plan.strategy(), plan.cores(), List.of(), null)
        : null;
  }

  /**
   * Certifies the last trial that passed, which is a search's answer. Trials themselves use the
   * fast analysis alone. It throws if the certifier disagrees.
   */
  public void certifyAnswer() {
    if (lastAdmitted != null) {
      Rejection why = prove(lastAdmitted.withEffort(searchSteps), lastPins).rejection();
      if (why != null && why.isOfChainsAlone()) {
        throw new IllegalStateException(
            "a trial passed, but " + why.misses().get(0).reason().text());
      }
      lastAdmitted = null;
    }
  }

  private boolean remember(SystemSpec system, Pins pins) {
    lastAdmitted = system;
    lastPins = pins;
    return true;
  }

  private boolean isFound(Outcome outcome) {
    outcomes.add(outcome);
    return outcome == Outcome.FOUND;
  }
}
