package dev.corefit.analysis;

import dev.corefit.analysis.amc.Amc;
import dev.corefit.analysis.edf.Edf;
import dev.corefit.math.Work;
import dev.corefit.model.Admission;

/**
 * A sufficient schedulability test for one core. Implementations hold no state, and their answer
 * depends on the problem alone: each call has a work limit of its own, whatever {@code work} holds.
 */
public interface AdmissionTest {
  static AdmissionTest of(Admission admission) {
    return switch (admission) {
      case AMC_MAX -> Amc.MAX;
      case AMC_RTB -> Amc.RTB;
      case EDF_VD -> Edf.VD;
      case EY -> Edf.EY;
      case ECDF -> Edf.ECDF;
    };
  }

  /** Decides as fast as it can. It agrees with {@link #analyse}. */
  Decision decide(CoreProblem problem, Work work);

  /** Decides, and gives the priorities, virtual deadlines and bounds, or the reasons. */
  Analysis analyse(CoreProblem problem, Work work);

  /** Returns whether a set that fails is sure to fail with more tasks or larger budgets. */
  boolean isMonotone();

  /**
   * Returns true only if this set is sure to fail, and every set that contains it too. The search
   * prunes by this where the test is not monotone; the sharper it is, the more it can decide.
   */
  default boolean rulesOut(CoreProblem problem, Work work) {
    return isMonotone() && decide(problem, work) == Decision.FAIL;
  }

  /**
   * Returns a time such that this core is sure to fail with any one more simple task, not degraded,
   * that has at least this load and a deadline below that time; 0 where it knows of none. It lets a
   * greedy pass skip thousands of probes of a full core.
   */
  default long refusesDeadlinesBelow(CoreProblem problem, ExtraLoad load, Work work) {
    return 0;
  }

  /** The criticality of some task, and lower bounds on its {@link Demand#share} in each mode. */
  record ExtraLoad(boolean isHi, long loShare, long hiShare) {}
}
