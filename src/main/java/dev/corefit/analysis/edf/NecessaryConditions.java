package dev.corefit.analysis.edf;

import dev.corefit.analysis.Analysis.Failure;
import dev.corefit.analysis.Decision;
import dev.corefit.certify.Witness.Conditions;
import dev.corefit.model.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Conditions that no choice of virtual deadlines can get round. They also keep the arithmetic of
 * the proofs in range: once no load passes 1, the demand in a window of length t is below t + 2^48.
 */
final class NecessaryConditions {
  private NecessaryConditions() {}

  /** Runs a proof if every budget fits its deadline. */
  static ProofResult budgets(TaskSet set, Supplier<ProofResult> proof) {
    List<Failure> failures = new ArrayList<>(0);
    for (int given = 0; given < set.size; given++) {
      int i = set.indexOf[given];
      if (set.hi[i] > set.deadline[i]) {
        failures.add(new Failure(given, FailureText.budget(set, i)));
      }
    }
    return failures.isEmpty()
        ? proof.get()
        : new ProofResult(Decision.FAIL, set.deadline, Conditions.ECDF, () -> failures);
  }

  /** Runs a proof if the budgets fit, and so does the load of each mode. */
  static ProofResult loads(TaskSet set, Supplier<ProofResult> proof) {
    return budgets(
        set,
        () -> {
          for (Mode mode : Mode.values()) {
            DensitySum load = mode == Mode.LO ? set.loLoad() : set.hiLoad();
            if (load.overflowsWith(set.supply.load)) {
              return ProofResult.overloaded(set, "the load in " + mode + " mode", load);
            }
          }
          return proof.get();
        });
  }

  /** Runs a proof if each mode on its own meets the real deadlines. The loads must fit. */
  static ProofResult demands(TaskSet set, Supplier<ProofResult> proof) {
    ProofResult alone = eachModeAlone(set);
    return alone.isProved() ? proof.get() : alone;
  }

  /**
   * Returns whether one of these conditions fails, as it then does for every larger set, and with
   * longer spins: both only add to the budgets and the blocking.
   */
  static boolean ruleOut(TaskSet set) {
    return loads(set, () -> eachModeAlone(set)).decision() == Decision.FAIL;
  }

  private static ProofResult eachModeAlone(TaskSet set) {
    return ProofResult.attempt(
        set,
        steps -> {
          ProofResult lo =
              DemandScan.ofLoMode(set, set.deadline, steps).outcome("in LO mode the jobs");
          DemandScan hi = new DemandScan(set, set.inHiMode, set.hiLoad(), set.deadline, steps);
          return lo.isProved() ? hi.outcome("in HI mode the jobs") : lo;
        });
  }
}
