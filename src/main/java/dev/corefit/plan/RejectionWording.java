package dev.corefit.plan;

import dev.corefit.analysis.Analysis.Failure;
import dev.corefit.analysis.CoreTest;
import dev.corefit.analysis.Spins;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Times;
import dev.corefit.math.Work;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.partition.Placement;
import dev.corefit.plan.Rejection.CoreReason;
import dev.corefit.plan.Rejection.Kind;
import dev.corefit.plan.Rejection.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Puts into words why a placement failed. */
record RejectionWording(
    SystemSpec system, Pins pins, Placement placement, List<CoreProof> cores, Work work) {
  /** {@code isOverloaded} says whether {@link Impossibility} has a proof for this system. */
  Rejection rejection(boolean isOverloaded) {
    if (isOverloaded) {
      // With cores pinned, the proof may rest on the pins and say nothing of the system.
      return pins.cores().isEmpty() ? overloaded() : noPlacement();
    }
    return switch (placement.outcome()) {
      case NONE -> noPlacement();
      case NOT_FOUND ->
          as(
              Kind.NOT_FOUND,
              "%s found no placement that passes %s. It is greedy, so one may still exist."
                  .formatted(placement.strategy(), test()));
      case OUT_OF_EFFORT ->
          undecided("A larger effort than " + system.effort() + " steps may decide it.");
      // A placement that was found fails its full analysis only at such a limit.
      case CORE_LIMIT, FOUND ->
          undecided(
              "It is the test's limit for one core, which no effort changes. A little less load, or periods with a short common multiple, may decide it.");
    };
  }

  /** Words a plan whose cores all pass. It is the best attempt at keeping the chains' limits. */
  Rejection ofChains(List<CoreReason> broken) {
    String goal = " that passes " + test() + " and keeps the limits of the chains";
    Kind kind = Kind.NOT_FOUND;
    String summary = "No placement was found" + goal + ". One may still exist.";
    if (placement.outcome() == Placement.Outcome.NONE) {
      kind = Kind.NO_PLACEMENT;
      summary =
          "There is no placement"
              + goal
              + ". Their bounds hold for any phases, so the true latencies may be shorter.";
    } else if (placement.outcome() == Placement.Outcome.OUT_OF_EFFORT) {
      kind = Kind.UNDECIDED;
      summary =
          "A work limit was reached before a placement"
              + goal
              + " was found or ruled out. A larger effort than "
              + system.effort()
              + " steps may decide it.";
    }
    return new Rejection(kind, summary, List.of(), List.of(), List.of(), broken);
  }

  /** Only the user's own figures make a system impossible, not those that corefit made safe. */
  private Rejection overloaded() {
    SystemSpec written = system.asWritten();
    List<Reason> proofs = Impossibility.proofs(written, Pins.NONE);
    if (!proofs.isEmpty()) {
      return as(
          Kind.IMPOSSIBLE,
          "It is impossible: no scheduler can meet every deadline on this board.",
          proofs);
    }
    Set<String> everywhere = new TreeSet<>();
    system.interrupts().forEach(interrupt -> everywhere.add(Words.quoted(interrupt.name())));
    written.interrupts().forEach(interrupt -> everywhere.remove(Words.quoted(interrupt.name())));
    List<Interrupt> placed = new ArrayList<>(system.interrupts());
    placed.removeIf(interrupt -> everywhere.contains(Words.quoted(interrupt.name())));
    proofs = Impossibility.proofs(system.withInterrupts(placed), Pins.NONE);
    String cause = "Times are rounded to the resolution of " + Times.format(system.resolution());
    if (proofs.isEmpty()) {
      proofs = Impossibility.proofs(system, Pins.NONE);
      String names = String.join(", ", everywhere);
      cause = "An interrupt without 'core' (" + names + ") is charged on every core";
    }
    String summary = "No placement passes %s. %s, and then %s.";
    return as(Kind.NO_PLACEMENT, summary.formatted(test(), cause, proofs.get(0).text()));
  }

  private Rejection noPlacement() {
    String caveat = ". The test is sufficient, not exact, so the system may still be schedulable.";
    return as(Kind.NO_PLACEMENT, "No placement passes " + test() + caveat);
  }

  private Rejection undecided(String advice) {
    String what = "A work limit was reached before a placement that passes " + test();
    return as(Kind.UNDECIDED, what + " was found or ruled out. " + advice);
  }

  private String test() {
    return "the " + system.admission().id() + " test";
  }

  private Rejection as(Kind kind, String summary) {
    return as(kind, summary, List.of());
  }

  private Rejection as(Kind kind, String summary, List<Reason> proofs) {
    List<CoreReason> refusals = new ArrayList<>();
    List<CoreReason> misses = new ArrayList<>();
    for (CoreProof proof : cores) {
      Core core = proof.plan().core();
      if (!placement.stuck().isEmpty()) {
        refusals.add(new CoreReason(core.index(), refusal(core, proof.plan().all())));
      }
      for (Failure failure : proof.analysis().failures()) {
        Task task = failure.task() == Failure.WHOLE_CORE ? null : proof.tasks().get(failure.task());
        misses.add(new CoreReason(core.index(), new Reason(task, proof.explain(failure))));
      }
    }
    return new Rejection(kind, summary, proofs, placement.stuck(), refusals, misses);
  }

  private Reason refusal(Core core, List<PlannedTask> there) {
    Map<String, Core> with = new HashMap<>(placement.cores());
    for (Task task : placement.stuck()) {
      long usable = pins.usableCores(task, system.board());
      if ((usable >>> core.index() & 1) == 0) {
        return new Reason(task, task.quoted() + " may use only " + Words.cores(usable));
      }
      with.put(task.name(), core);
    }
    for (Task task : placement.stuck()) {
      Set<String> apart = new HashSet<>(task.apartFrom());
      for (PlannedTask planned : there) {
        Task other = planned.task();
        if (apart.contains(other.name()) || other.apartFrom().contains(task.name())) {
          return new Reason(task, task.quoted() + " must be kept apart from " + other.quoted());
        }
      }
    }
    return new Reason(placement.stuck().get(0), failureWith(core, system.tasksByCore(with)));
  }

  /** Words why this core fails with its new tasks, or else another core that waits for them. */
  private String failureWith(Core core, List<List<Task>> byCore) {
    CoreTest test = new CoreTest(system);
    List<Spins> spins = test.spins(byCore, work);
    List<Core> tried = new ArrayList<>(List.of(core));
    for (Core other : system.board().cores()) {
      int i = other.index();
      if (i != core.index() && cores.get(i).passes() && !spins.get(i).byResource().isEmpty()) {
        tried.add(other);
      }
    }
    for (Core each : tried) {
      int i = each.index();
      CoreProof proof = CoreProof.of(system, test, pins, each, byCore.get(i), spins.get(i));
      work.spend(proof.steps());
      if (!proof.passes()) {
        String where = i == core.index() ? "" : "core " + i + " would then fail: ";
        return where + proof.explain(proof.analysis().failures().get(0));
      }
    }
    return "the test did not pass with the tasks that were here when its turn came";
  }
}
