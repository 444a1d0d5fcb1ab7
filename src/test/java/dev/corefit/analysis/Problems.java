package dev.corefit.analysis;

import java.util.List;

/** Builds cores of the paper's model: no jitter, blocking, overhead or given priority. */
public final class Problems {
  private Problems() {}

  public static Demand task(
      String name, boolean isHi, long lo, long hi, long period, long deadline) {
    return new Demand(
        name,
        isHi,
        period,
        deadline,
        lo,
        hi,
        0,
        0,
        0,
        Demand.FREE,
        Conduct.PLAIN,
        Demand.Kept.NOTHING);
  }

  public static CoreProblem core(List<Demand> tasks, long resolution) {
    return new CoreProblem(tasks, List.of(), 0, resolution, 1, Integer.MAX_VALUE - 1);
  }
}
