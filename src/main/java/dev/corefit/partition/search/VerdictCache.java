package dev.corefit.partition.search;

import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Spins;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.PlacementProblem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers the verdict on each set of groups and its spins, for all like cores together. */
final class VerdictCache {
  /** Bounds the memory to some tens of megabytes; a full memory starts again. */
  private static final int MOST_GROUPS_KEPT = 4_000_000;

  private static final int ENTRY_OVERHEAD = 24;
  private static final int SPIN_OVERHEAD = 16;
  private static final int STEPS_PER_LOOKUP = 30;

  private final PlacementProblem problem;
  private final int[] firstLike;
  private final Map<Key, Known> known = new HashMap<>();
  private int groupsKept;
  private boolean hasUnknown;

  private record Key(int firstLike, CoreSet set, Spins spins) {}

  private enum Known {
    PASSES,
    FAILS,
    /** It fails, but a larger set might pass. */
    FAILS_ALONE,
    /** It fails, and so does every larger set. */
    RULED_OUT
  }

  VerdictCache(PlacementProblem problem) {
    this.problem = problem;
    this.firstLike = problem.firstLikeCores();
  }

  /** Returns whether some set was taken to fail only because its test reached a work limit. */
  boolean hasUnknown() {
    return hasUnknown;
  }

  /**
   * Returns whether the set passes with these spins or, if {@code orMightGrow}, whether that is not
   * ruled out for a larger set with longer ones.
   */
  boolean passes(CoreSet set, Spins spins, boolean orMightGrow) {
    Key key = new Key(firstLike[set.core], set, spins);
    return orMightGrow ? mightGrowToPass(key) : verdict(key) == Known.PASSES;
  }

  /** Asks the same of every core, with the spins that they cause each other. */
  boolean allPass(CoreSet[] sets, boolean orMightGrow) {
    List<Spins> spins = problem.spins(sets);
    return Arrays.stream(sets).allMatch(set -> passes(set, spins.get(set.core), orMightGrow));
  }

  /** Returns whether every core still passes once a set has taken the place of its core's. */
  boolean passesAmong(CoreSet set, CoreSet[] passing) {
    if (!problem.hasResources) {
      return passes(set, Spins.NONE, false);
    }
    CoreSet[] sets = passing.clone();
    sets[set.core] = set;
    return passes(set, Spins.NONE, false) && allPass(sets, false);
  }

  private boolean mightGrowToPass(Key key) {
    CoreSet set = key.set;
    Known verdict = verdict(key);
    if (verdict == Known.FAILS) {
      boolean isOut =
          set.isOverloaded() || problem.test.rulesOut(set.problem(key.spins), problem.work);
      verdict = isOut ? Known.RULED_OUT : Known.FAILS_ALONE;
      known.put(key, verdict);
    }
    return verdict != Known.RULED_OUT;
  }

  private Known verdict(Key key) {
    problem.work.spend(STEPS_PER_LOOKUP + key.set.size() / 2);
    Known verdict = known.get(key);
    if (verdict == null) {
      Decision decision = key.set.decide(key.spins);
      hasUnknown |= decision == Decision.UNKNOWN;
      verdict = decision == Decision.PASS ? Known.PASSES : Known.FAILS;
      groupsKept += ENTRY_OVERHEAD + key.set.size() + SPIN_OVERHEAD * key.spins.byResource().size();
      if (groupsKept > MOST_GROUPS_KEPT) {
        known.clear();
        groupsKept = 0;
      }
      known.put(key, verdict);
    }
    return verdict;
  }
}
