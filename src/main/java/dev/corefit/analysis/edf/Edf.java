package dev.corefit.analysis.edf;

import dev.corefit.analysis.AdmissionTest;
import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Decision;
import dev.corefit.math.Work;
import java.util.function.Supplier;

/** The tests for EDF with virtual deadlines. Each is an order in which to attempt proofs. */
public enum Edf implements AdmissionTest {
  /**
   * EDF-VD (Baruah et al., ECRTS 2012): a core within the density bound, for which integer virtual
   * deadlines can be proved. They are the scaled ones where those pass, and otherwise tuned.
   */
  VD,
  /** The demand-bound test of Ekberg and Yi (ECRTS 2012), or else plain EDF. */
  EY,
  /**
   * A reconstruction of ECDF (Easwaran, RTSS 2013). It first makes every attempt that the other two
   * make, under the same limits, so it admits whatever they admit. On a core with sections or
   * jitter, where its own condition is not proved, it makes no other.
   */
  ECDF;

  @Override
  public Decision decide(CoreProblem problem, Work work) {
    return prove(new TaskSet(problem, work), false).decision();
  }

  @Override
  public Analysis analyse(CoreProblem problem, Work work) {
    TaskSet set = new TaskSet(problem, work);
    return prove(set, true).toAnalysis(set);
  }

  /** Returns false: each can end in a greedy tuning, which may succeed on a larger set. */
  @Override
  public boolean isMonotone() {
    return false;
  }

  @Override
  public boolean rulesOut(CoreProblem problem, Work work) {
    TaskSet set = new TaskSet(problem, work);
    if (this == VD) {
      // For independent tasks on a whole core, the bound implies the other conditions.
      boolean isImplied = set.supply.isWhole() && set.isIndependent();
      return !new DensityBound(set).holds() || (!isImplied && NecessaryConditions.ruleOut(set));
    }
    return NecessaryConditions.ruleOut(set);
  }

  /** {@code needsDeadlines} is false if only the decision will be read. */
  private ProofResult prove(TaskSet set, boolean needsDeadlines) {
    return switch (this) {
      case VD -> NecessaryConditions.budgets(set, () -> edfVd(set, needsDeadlines));
      case EY -> NecessaryConditions.loads(set, () -> ey(set, needsDeadlines));
      case ECDF -> NecessaryConditions.loads(set, () -> ecdf(set, needsDeadlines));
    };
  }

  private static ProofResult edfVd(TaskSet set, boolean needsDeadlines) {
    DensityBound bound = new DensityBound(set);
    if (!bound.holds()) {
      return ProofResult.failed(set.deadline, bound::describe);
    }
    return ScaledDeadlines.attempt(bound, needsDeadlines)
        .or(() -> tunings(set))
        .introducedBy(() -> FailureText.unprovedEdfVd(set));
  }

  /** Plain EDF is the quicker to try, but tuned deadlines and the tuning's reason are preferred. */
  private static ProofResult ey(TaskSet set, boolean needsDeadlines) {
    Supplier<ProofResult> tuning =
        () -> NecessaryConditions.demands(set, () -> EyTuning.attempt(set));
    if (!needsDeadlines) {
      return DemandScan.plainEdf(set).or(tuning);
    }
    ProofResult tuned = tuning.get();
    return tuned.or(() -> DemandScan.plainEdf(set).or(() -> tuned));
  }

  private static ProofResult ecdf(TaskSet set, boolean needsDeadlines) {
    DensityBound bound = new DensityBound(set);
    ProofResult untuned =
        bound.holds() ? ScaledDeadlines.attempt(bound, needsDeadlines) : DemandScan.plainEdf(set);
    return untuned.or(() -> tunings(set));
  }

  private static ProofResult tunings(TaskSet set) {
    return NecessaryConditions.demands(
        set,
        () -> {
          ProofResult ey = EyTuning.attempt(set);
          return set.isIndependent() ? ey.or(() -> EcdfTuning.attempt(set)) : ey;
        });
  }
}
