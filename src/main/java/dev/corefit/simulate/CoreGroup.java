package dev.corefit.simulate;

import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Cores that must be run together, as resources link them. Most groups have one core. */
final class CoreGroup {
  final List<CoreModel> cores;
  final long longestPeriod;

  /** The tasks' hyperperiod, or twice the longest period where that is shorter. */
  final long horizon;

  /** The hyperperiod of the tasks and the handlers together. */
  final long hyperperiod;

  private CoreGroup(List<CoreModel> cores) {
    this.cores = cores;
    longestPeriod = taskPeriods().max().orElse(1);
    horizon = Math.min(taskPeriods().reduce(1, CoreModel::commonMultiple), 2 * longestPeriod);
    hyperperiod =
        cores.stream()
            .flatMapToLong(core -> CoreModel.periods(core.sources))
            .reduce(1, CoreModel::commonMultiple);
  }

  /** Returns the cores that have tasks, grouped and otherwise in order. */
  static List<CoreGroup> of(Plan plan) {
    Map<String, Long> users = new HashMap<>();
    long left = 0;
    for (CorePlan core : plan.cores()) {
      long bit = 1L << core.core().index();
      for (PlannedTask planned : core.tasks()) {
        left |= bit;
        for (Section use : planned.task().uses()) {
          users.merge(use.resource(), bit, (a, b) -> a | b);
        }
      }
    }
    List<CoreGroup> groups = new ArrayList<>();
    while (left != 0) {
      long linked = linked(Long.lowestOneBit(left), users);
      left &= ~linked;
      List<CoreModel> cores = new ArrayList<>();
      for (; linked != 0; linked &= linked - 1) {
        cores.add(new CoreModel(plan, Long.numberOfTrailingZeros(linked), users));
      }
      groups.add(new CoreGroup(cores));
    }
    return groups;
  }

  /** Adds to a set of cores all that share a resource with them, directly or not. */
  private static long linked(long cores, Map<String, Long> users) {
    long more = cores;
    for (long each : users.values()) {
      more |= (each & more) != 0 ? each : 0;
    }
    return more == cores ? cores : linked(more, users);
  }

  private LongStream taskPeriods() {
    return cores.stream().flatMapToLong(core -> CoreModel.periods(core.tasks));
  }
}
