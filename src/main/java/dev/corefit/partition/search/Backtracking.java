package dev.corefit.partition.search;

import dev.corefit.analysis.Decision;
import dev.corefit.analysis.Spins;
import dev.corefit.math.StepLimit;
import dev.corefit.partition.CoreSet;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A complete search over placements that can be paused. It keeps, for each group, the cores that
 * would still take it, and always branches on the group with the fewest.
 */
final class Backtracking {
  /** A partial placement, and the cores not yet tried for the group that it branches on. */
  private static final class Branch {
    final CoreSet[] sets;

    /** The groups still to place, largest first, and a bit for each core left to each. */
    final List<TaskGroup> groups;

    final long[] choices;
    int branch;

    Branch(CoreSet[] sets, List<TaskGroup> groups, long[] choices) {
      this.sets = sets;
      this.groups = groups;
      this.choices = choices;
    }
  }

  private static final int STEPS_PER_BRANCH = 60;

  private final PlacementProblem problem;
  private final VerdictCache verdicts;
  private final boolean isThorough;
  private final Symmetry symmetry;
  private final Deque<Branch> path = new ArrayDeque<>();

  private final Branch root;
  private int rootCoresNarrowed;
  private CoreSet[] placement;

  /**
   * Prepares a search.
   *
   * @param isThorough whether to go on from a set that fails, unless every larger set must fail
   *     too. Only this is complete under a test that is not monotone.
   */
  Backtracking(
      PlacementProblem problem,
      CoreSet[] pinned,
      List<TaskGroup> groups,
      VerdictCache verdicts,
      boolean isThorough) {
    this.problem = problem;
    this.verdicts = verdicts;
    this.isThorough = isThorough;
    this.symmetry = new Symmetry(problem, groups, !isThorough);

    this.placement = pinned;
    this.root =
        new Branch(pinned, groups, groups.stream().mapToLong(group -> group.cores).toArray());
  }

  /** Returns the placement, after a PASS. */
  CoreSet[] placement() {
    return placement;
  }

  /** Searches on: PASS is the next placement, FAIL is no more, and UNKNOWN is the limit. */
  Decision resume(StepLimit limit) {
    while (!limit.isReached()) {
      Branch next;
      if (rootCoresNarrowed < problem.coreCount) {
        if (!narrow(root, rootCoresNarrowed++)) {
          return Decision.FAIL;
        }
        next = rootCoresNarrowed == problem.coreCount ? root : null;
      } else if (path.isEmpty()) {
        return Decision.FAIL;
      } else {
        next = descend(path.element());
      }
      if (next != null && next.groups.isEmpty() && verdicts.allPass(next.sets, false)) {
        placement = next.sets;
        return Decision.PASS;
      }
      if (next != null && !next.groups.isEmpty() && isPromising(next)) {
        next.branch = mostConstrained(next);
        path.push(next);
      }
    }
    return Decision.UNKNOWN;
  }

  /** Takes the node's next branch, or leaves the node if it has none. */
  private @Nullable Branch descend(Branch node) {
    if (node.choices[node.branch] == 0) {
      path.pop();
      return null;
    }
    TaskGroup group = node.groups.get(node.branch);
    int core = bestCore(node, group);
    CoreSet[] sets = node.sets.clone();
    sets[core] = sets[core].with(group);
    List<TaskGroup> groups = new ArrayList<>(node.groups);
    groups.remove(node.branch);
    long[] choices = Arrays.copyOf(node.choices, groups.size());
    System.arraycopy(
        node.choices, node.branch + 1, choices, node.branch, choices.length - node.branch);

    // Later branches need not put this group or its twins on this core or on a like one.
    long tried = symmetry.interchangeable(node.sets, core);
    for (int i = 0; i < node.choices.length; i++) {
      if (symmetry.areTwins(group, node.groups.get(i))) {
        node.choices[i] &= ~tried;
      }
    }
    problem.work.spend(STEPS_PER_BRANCH + 2L * (sets.length + choices.length));
    Branch child = new Branch(sets, groups, choices);
    boolean failsAnother = problem.hasResources && !verdicts.allPass(sets, isThorough);
    return !failsAnother && narrow(child, core) ? child : null;
  }

  /** Takes the core from each group that it no longer takes. Returns false at a dead end. */
  private boolean narrow(Branch node, int core) {
    CoreSet set = node.sets[core];
    long bit = 1L << core;
    for (int i = 0; i < node.choices.length; i++) {
      if ((node.choices[i] & bit) != 0 && !takes(set, node.groups.get(i))) {
        node.choices[i] &= ~bit;
      }
      if (node.choices[i] == 0) {
        return false;
      }
    }
    return true;
  }

  /** Leaves out the spinning, which only makes things worse. Each move is then tested with it. */
  private boolean takes(CoreSet set, TaskGroup group) {
    return set.mightTake(group) && verdicts.passes(set.with(group), Spins.NONE, isThorough);
  }

  private boolean isPromising(Branch node) {
    for (long choice : node.choices) {
      problem.work.spend(2 + 2L * Long.bitCount(choice));
    }
    return !LoadBound.rulesOut(node.sets, node.groups, node.choices);
  }

  private static int mostConstrained(Branch node) {
    int best = 0;
    for (int i = 1; i < node.choices.length; i++) {
      if (Long.bitCount(node.choices[i]) < Long.bitCount(node.choices[best])) {
        best = i;
      }
    }
    return best;
  }

  /** A HI group prefers the core with the least HI load, and a LO group the first that fits. */
  private static int bestCore(Branch node, TaskGroup group) {
    int best = -1;
    for (long left = node.choices[node.branch]; left != 0; left &= left - 1) {
      int core = Long.numberOfTrailingZeros(left);
      if (best < 0 || (group.isHi && node.sets[core].hiShare < node.sets[best].hiShare)) {
        best = core;
      }
    }
    return best;
  }
}
