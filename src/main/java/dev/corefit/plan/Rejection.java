package dev.corefit.plan;

import dev.corefit.diagnostic.Named;
import dev.corefit.model.Chain;
import dev.corefit.model.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a system was not admitted.
 *
 * @param summary says what is known, in step with the kind
 * @param proofs every reason why no scheduler could run it; not empty exactly when IMPOSSIBLE
 * @param stuck the first task that found no core, with the tasks that must share its core; empty
 *     when the failure lies among pinned tasks
 * @param refusals for each core, why it did not take the stuck tasks
 * @param misses every failed condition among the tasks that are pinned to one core; or, if every
 *     core passes, each chain that breaks a limit
 */
public record Rejection(
    Kind kind,
    String summary,
    List<Reason> proofs,
    List<Task> stuck,
    List<CoreReason> refusals,
    List<CoreReason> misses) {

  /** How much is known, from most to least. */
  public enum Kind implements Named {
    /** No scheduler can meet the deadlines. */
    IMPOSSIBLE,
    /** No placement passes this test; another test might pass one. */
    NO_PLACEMENT,
    /** This strategy found no placement; another might. */
    NOT_FOUND,
    /** A work limit ended the attempt. */
    UNDECIDED
  }

  /** Returns whether every core passes, and only the limits of chains are broken. */
  public boolean isOfChainsAlone() {
    return !misses.isEmpty() && misses.stream().allMatch(miss -> miss.reason.chain != null);
  }

  /** A clause with its numbers, and the task and the chain that it is about, if any. */
  public record Reason(@Nullable Task task, @Nullable Chain chain, String text) {
    public Reason(@Nullable Task task, String text) {
      this(task, null, text);
    }
  }

  /** A reason that concerns the core with this index. */
  public record CoreReason(int core, Reason reason) {}
}
