package dev.corefit.render;

import dev.corefit.data.Data;
import dev.corefit.math.Times;
import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.Mode;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Service;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The data model's parts for long deadlines, degraded tasks and chains. */
final class TimingData {
  /** The analysis admits no task with more jobs pending. */
  private static final int LONGEST_QUEUE = 200;

  private TimingData() {}

  /** Returns whether the generated code must know of more than periods and budgets. */
  static boolean isNeeded(SystemSpec system) {
    for (Task task : system.tasks()) {
      if (task.isBackground() || task.inHiMode() != null || hasOffset(task) || hasQueue(task)) {
        return true;
      }
    }
    return false;
  }

  static boolean hasOffset(Task task) {
    return task.offset() != 0 && !task.external();
  }

  static boolean hasQueue(Task task) {
    return task.deadline() > task.period();
  }

  /**
   * Returns how many jobs can wait behind a task's current one: one to spare, within its deadline.
   */
  static int queueLength(PlannedTask planned) {
    Task task = planned.task();
    if (!hasQueue(task)) {
      return 0;
    }
    long response =
        Math.max(planned.responseLo().orElse(task.deadline()), planned.responseHi().orElse(0));
    long withinDeadline = Times.ceilDiv(task.deadline(), task.period()) - 1;
    return (int)
        Math.min(Math.min(withinDeadline, Times.ceilDiv(response, task.period())), LONGEST_QUEUE);
  }

  static @Nullable Data inHiMode(PlannedTask planned, Core core) {
    Task task = planned.task();
    if (task.inHiMode() == null) {
      return null;
    }
    Service kept = Objects.requireNonNull(task.service(Mode.HI, core));
    return new Data()
        .with("every", task.inHiMode().every())
        .with("wcet_ns", kept.budget())
        .with("budget_ns", planned.enforced().lo() - (planned.budget().lo() - kept.budget()));
  }

  static Data chain(ChainBounds bounds) {
    Chain chain = bounds.chain();
    return new Data()
        .with("name", chain.name())
        .with("tasks", chain.tasks())
        .withAny("reaction_limit_ns", chain.reaction())
        .withAny("age_limit_ns", chain.age())
        .with("in_lo_mode", latencies(bounds.inLoMode()))
        .withAny("in_any_mode", bounds.inAnyMode() == null ? null : latencies(bounds.inAnyMode()));
  }

  private static Data latencies(ChainBounds.Latencies latencies) {
    return new Data().with("reaction_ns", latencies.reaction()).with("age_ns", latencies.age());
  }
}
