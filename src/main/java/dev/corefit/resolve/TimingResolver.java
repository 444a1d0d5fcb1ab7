package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Release;
import java.util.List;

/**
 * Resolves when one task's jobs arrive and are due. It compares before rounding, so that neither a
 * rate nor the resolution can hide a fault.
 *
 * @param onTicks gains each time that the clock has to keep
 */
record TimingResolver(Resolver context, TaskDraft task, List<TickRule.Period> onTicks) {
  /** Returns 0 after an error. */
  long period() {
    if (task.period == null) {
      return task.release == Release.BACKGROUND ? Times.MAX : 0;
    }
    return timed("period", task.period);
  }

  long deadline(long period) {
    if (task.deadline == null || (task.period != null && period == 0)) {
      return period;
    }
    if (task.external
        && task.period != null
        && task.deadline.value().exceeds(task.period.value())) {
      context.faults.reject(
          task.deadline,
          Code.DEADLINE_PAST_PERIOD,
          "is longer than %s, but corefit cannot queue the jobs of an external task; give at most"
              + " %s, or leave it out",
          task.period.describe(),
          Times.format(task.period.value().floor().longValueExact()));
    }
    return context.rounding.interval(task.deadline, context.resolution);
  }

  long offset() {
    if (task.offset == null || task.external || !task.offset.value().exceeds(Ratio.ZERO)) {
      return 0;
    }
    if (task.release == Release.SPORADIC && !task.flawed) {
      String complaint = "is for a periodic task, and an event releases %s; leave it out";
      context.faults.reject(task.offset, Code.CONFLICTING_KEYS, complaint, task.title());
      return 0;
    }
    return timed("offset", task.offset);
  }

  long maxPeriod(long period) {
    if (task.maxPeriod == null) {
      return 0;
    }
    if (task.release == Release.PERIODIC) {
      String complaint =
          "is for a sporadic task, and %s is periodic; add 'release: sporadic' if an event releases"
              + " it, or leave it out";
      context.faults.reject(task.maxPeriod, Code.CONFLICTING_KEYS, complaint, task.title());
    } else if (task.period != null && task.period.value().exceeds(task.maxPeriod.value())) {
      String complaint =
          "is shorter than %s, the least time between two arrivals; raise it, or swap the two";
      context.faults.reject(task.maxPeriod, Code.OUT_OF_RANGE, complaint, task.period.describe());
    }
    return Math.max(period, context.rounding.cost(task.maxPeriod, context.resolution, 0));
  }

  private long timed(String key, Written<Ratio> time) {
    long rounded = context.rounding.interval(time, context.resolution);
    if (rounded > 0 && task.release == Release.PERIODIC && !task.external) {
      onTicks.add(new TickRule.Period(key, time, rounded));
    }
    return rounded;
  }
}
