package dev.corefit.plan;

import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.model.Admission;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A placement and what was proved of it. Unless it is admitted, it is the attempt that failed.
 *
 * @param strategy the one that made the placement: {@code cu-udp}, {@code ca-udp} or {@code search}
 * @param cores every core of the board, empty ones too
 * @param unplaced in input order
 * @param rejection null exactly when the plan is admitted
 */
public record Plan(
    SystemSpec system,
    String strategy,
    List<CorePlan> cores,
    List<Task> unplaced,
    @Nullable Rejection rejection) {

  public Plan withStrategy(String other) {
    return new Plan(system, other, cores, unplaced, rejection);
  }

  /** Returns the core of each task that has one, by the task's name. */
  public Map<String, Core> placement() {
    Map<String, Core> placement = new HashMap<>();
    for (CorePlan core : cores) {
      core.all().forEach(planned -> placement.put(planned.task().name(), core.core()));
    }
    return placement;
  }

  /** Returns the bounds of every chain, or none unless all cores have passed with all tasks. */
  public List<ChainBounds> chains() {
    boolean isProved = rejection == null || rejection.isOfChainsAlone();
    return isProved ? ChainLimits.bounds(system, cores) : List.of();
  }

  public List<ResourcePlan> resources() {
    return ResourcePlan.of(this);
  }

  /** Returns a warning for each core on which corefit had to let tasks share a priority. */
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    if (isAdmitted() && system.admission().takes(Admission.Feature.PRIORITY)) {
      for (CorePlan core : cores) {
        new SharedPriorities(core.tasks(), core.core().index(), system.rtos().band())
            .warning()
            .ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  public boolean isAdmitted() {
    return rejection == null;
  }

  /** Returns whether a work limit, not a failed test, kept it from being admitted. */
  public boolean isUndecided() {
    return rejection != null && rejection.kind() == Rejection.Kind.UNDECIDED;
  }
}
