package dev.corefit.baseline;

import dev.corefit.baseline.Sharing.Difference;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Rejection;
import dev.corefit.plan.ResourcePlan;
import dev.corefit.trial.BrokenChains;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Names the tasks whose changes since they were locked can have failed a run.
 *
 * @param ofLockedPlacement whether the rejection is of the locked places, rather than of all
 */
record Blame(Growth growth, Plan plan, Rejection rejection, boolean ofLockedPlacement) {
  List<Diagnostic> errors() {
    List<ChainBounds> broken = BrokenChains.of(plan).bounds();
    List<Diagnostic> errors = ofSlowerLinks(broken);
    errors.addAll(ofChangedTasks(broken));
    return errors;
  }

  private List<Diagnostic> ofSlowerLinks(List<ChainBounds> broken) {
    List<Diagnostic> errors = new ArrayList<>();
    Set<String> blamed = new HashSet<>();
    for (ChainBounds chain : broken) {
      for (ChainBounds.Link link : chain.limited().links()) {
        Task task = link.task();
        List<Difference> slowing = growth.slowing(task, chain.inAnyMode() != null);
        if (!slowing.isEmpty() && blamed.add(task.name())) {
          String how = slowing.stream().map(Difference::text).collect(Collectors.joining(" and "));
          String message =
              "%s no longer passes, and %s has changed: %s since it was locked"
                  .formatted(title(chain), task.quoted(), how);
          errors.add(
              Diagnostic.error(Code.LOCK_GROWN, task.origin().at(slowing.get(0).key()), message));
        }
      }
    }
    return errors;
  }

  /** Blames every changed task; if only some cores or chains fail, those that bear on these. */
  private List<Diagnostic> ofChangedTasks(List<ChainBounds> broken) {
    Map<Integer, String> failing = failing(broken);
    boolean anywhere = !ofLockedPlacement || !rejection.stuck().isEmpty();
    List<ResourcePlan> resources = plan.resources();
    List<Diagnostic> errors = new ArrayList<>();
    for (Task task : growth.changed(plan.system().tasks())) {
      Growth.Change change = growth.change(task);
      int own = change.then().core();
      int core =
          failing.keySet().stream()
              .filter(other -> other == own || change.reaches(shared(resources, own, other)))
              .min(Comparator.comparing(other -> other != own))
              .orElse(-1);
      if (anywhere || core >= 0) {
        String what = anywhere ? "the system" : failing.get(core);
        boolean isPlain = anywhere || (core == own && broken.isEmpty());
        String who = task.quoted() + (isPlain ? "" : " on core " + own);
        String message =
            "%s no longer passes, and %s has %s: %s"
                .formatted(what, who, change.grew() ? "grown" : "changed", growth.describe(task));
        errors.add(Diagnostic.error(Code.LOCK_GROWN, change.position(), message));
      }
    }
    return errors;
  }

  /** Returns what fails on each core, by its index. A chain fails on the cores of all its tasks. */
  private Map<Integer, String> failing(List<ChainBounds> broken) {
    Map<Integer, String> failing = new TreeMap<>();
    for (ChainBounds chain : broken) {
      chain.limited().links().forEach(link -> failing.putIfAbsent(link.core(), title(chain)));
    }
    rejection.misses().forEach(miss -> failing.putIfAbsent(miss.core(), "core " + miss.core()));
    return failing;
  }

  private static String title(ChainBounds bounds) {
    return "chain " + bounds.chain().quoted();
  }

  private static Set<String> shared(List<ResourcePlan> resources, int core, int other) {
    return resources.stream()
        .filter(resource -> resource.cores().containsAll(List.of(core, other)))
        .map(ResourcePlan::name)
        .collect(Collectors.toSet());
  }
}
