package dev.corefit.plan;

import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Spins;
import dev.corefit.certify.Certifier;
import dev.corefit.certify.Witness;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.math.Ratio;
import dev.corefit.math.Work;
import dev.corefit.model.Admission;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.Mode;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Service;
import dev.corefit.model.Strategy;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.partition.Constraints;
import dev.corefit.partition.Partitioner;
import dev.corefit.partition.Placement;
import dev.corefit.plan.Rejection.CoreReason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Places a system's tasks and proves each core. */
public final class Planner {
  private Planner() {}

  /**
   * Returns what keeps a system from being planned: constraints that contradict each other, and
   * features that its test cannot account for. The other methods expect none.
   */
  public static List<Diagnostic> faults(SystemSpec system) {
    return faults(system, Pins.NONE);
  }

  public static List<Diagnostic> faults(SystemSpec system, Pins pins) {
    List<Diagnostic> faults = new ArrayList<>(Constraints.contradictions(system, pins));
    for (Task task : system.tasks()) {
      for (Admission.Feature feature : system.admission().refuses(task)) {
        faults.add(unsupported(system.admission(), task, feature));
      }
    }
    return faults;
  }

  private static Diagnostic unsupported(Admission test, Task task, Admission.Feature feature) {
    List<String> able =
        Arrays.stream(Admission.values())
            .filter(other -> other.takes(feature))
            .map(Admission::id)
            .toList();
    String others =
        able.size() > 1 ? " (or " + String.join(", ", able.subList(1, able.size())) + ")" : "";
    String uses = "task " + task.quoted() + " has " + feature.key() + " " + feature.valueIn(task);
    String message =
        "%s, which the %s test cannot account for; use 'admission: %s'%s, which can"
            .formatted(uses, test.id(), able.get(0), others);
    return Diagnostic.error(Code.UNSUPPORTED_BY_TEST, task.origin().at(feature.key()), message);
  }

  public static Plan plan(SystemSpec system) {
    return plan(system, Progress.NONE);
  }

  public static Plan plan(SystemSpec system, Progress progress) {
    return plan(system, Pins.NONE, progress, new Work());
  }

  /**
   * Plans the system around the pins, and adds the steps taken to {@code work}. An admitted plan
   * has been proved twice: where the {@link Certifier} disagrees with the test, this throws.
   */
  public static Plan plan(SystemSpec system, Pins pins, Progress progress, Work work) {
    boolean isOverloaded = !Impossibility.proofs(system, pins).isEmpty();
    long start = work.spent();
    LongConsumer watcher =
        spent -> progress.report(Math.min(spent - start, system.effort()), system.effort());
    boolean searchIsFutile = system.strategy() == Strategy.AUTO && isOverloaded;
    Placement placement =
        new Partitioner(system, pins, true, work, Long.MAX_VALUE, watcher)
            .place(searchIsFutile ? Strategy.CU_UDP : system.strategy());
    Pins chosen = pins.withPriorities(placement.priorities());
    List<CoreProof> cores = CoreProof.ofEachCore(system, chosen, placement.cores(), work);
    RejectionWording wording = new RejectionWording(system, pins, placement, cores, work);
    Rejection rejection;
    if (!isOverloaded
        && placement.cores().size() == system.tasks().size()
        && cores.stream().allMatch(CoreProof::passes)) {
      List<CorePlan> plans = new ArrayList<>();
      List<List<PlannedTask>> claims = new ArrayList<>();
      for (CoreProof core : cores) {
        plans.add(core.plan());
        claims.add(core.plan().all());
      }
      List<ChainBounds> chains = ChainLimits.bounds(system, plans);
      List<CoreReason> broken = ChainLimits.broken(chains);
      rejection = broken.isEmpty() ? null : wording.ofChains(broken);
      if (rejection == null) {
        certifier(system, pins, cores).certify(claims, chains);
      }
    } else {
      rejection = wording.rejection(isOverloaded);
    }
    return assemble(system, placement.strategy(), placement.cores(), cores, rejection);
  }

  /**
   * Certifies one core, after {@link CoreTest#decide} has passed it. It throws if the certifier
   * disagrees.
   *
   * @param byCore the tasks of every core, in input order
   */
  public static void certifyCore(SystemSpec system, Core core, List<List<Task>> byCore, Work work) {
    CoreTest test = new CoreTest(system);
    Spins spins = test.spins(byCore, work).get(core.index());
    CoreProof proof = CoreProof.of(system, test, Pins.NONE, core, byCore.get(core.index()), spins);
    work.spend(proof.steps());
    certifier(system, Pins.NONE, List.of(proof)).certify(core, proof.plan().all(), byCore);
  }

  private static Certifier certifier(SystemSpec system, Pins pins, List<CoreProof> cores) {
    Map<String, Witness> witnesses = new HashMap<>();
    for (CoreProof core : cores) {
      for (int i = 0; i < core.tasks().size(); i++) {
        witnesses.put(core.tasks().get(i).name(), core.analysis().tasks().get(i).witness());
      }
    }
    return new Certifier(system, pins, witnesses);
  }

  private static Plan assemble(
      SystemSpec system,
      String strategy,
      Map<String, Core> placement,
      List<CoreProof> cores,
      @Nullable Rejection rejection) {
    List<Task> unplaced =
        system.tasks().stream().filter(task -> !placement.containsKey(task.name())).toList();
    return new Plan(
        system, strategy, cores.stream().map(CoreProof::plan).toList(), unplaced, rejection);
  }

  /**
   * Returns the placement alone, which is much faster than a plan and is not certified. It gives up
   * after so many steps, whatever the effort.
   */
  public static Placement place(SystemSpec system, Pins pins, Work work, long mostSteps) {
    return new Partitioner(system, pins, false, work, mostSteps, null).place(system.strategy());
  }

  /** Puts each unplaced task on its least loaded core, to be simulated. The plan stays rejected. */
  public static Plan force(Plan plan) {
    if (plan.unplaced().isEmpty()) {
      return plan;
    }
    Map<String, Core> placement = new HashMap<>(plan.placement());
    Ratio[] lo = plan.cores().stream().map(core -> coarse(core.loadLo())).toArray(Ratio[]::new);
    Ratio[] hi = plan.cores().stream().map(core -> coarse(core.loadHi())).toArray(Ratio[]::new);
    Comparator<Core> byLoad = Comparator.comparing(core -> lo[core.index()].max(hi[core.index()]));
    for (Task task : plan.unplaced()) {
      Core best =
          plan.system().board().cores().stream().filter(task::mayUse).min(byLoad).orElse(null);
      if (best != null) {
        int i = best.index();
        lo[i] = coarse(lo[i].add(Service.utilisation(task.service(Mode.LO, best))));
        hi[i] = coarse(hi[i].add(Service.utilisation(task.service(Mode.HI, best))));
        placement.put(task.name(), best);
      }
    }

    List<CoreProof> cores = CoreProof.ofEachCore(plan.system(), Pins.NONE, placement, new Work());
    return assemble(plan.system(), plan.strategy(), placement, cores, plan.rejection());
  }

  /** Rounds to twelve places, which keeps the fractions short however many tasks are added. */
  private static Ratio coarse(Ratio load) {
    Ratio scale = Ratio.of(1_000_000_000_000L, 1);
    return Ratio.of(load.multiply(scale).ceil(), scale.floor());
  }
}
