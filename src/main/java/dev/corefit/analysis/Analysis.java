package dev.corefit.analysis;

import dev.corefit.certify.Witness;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A test's full answer for one core.
 *
 * @param tasks an entry for each task, in the problem's order. They are proved only when the
 *     decision is PASS; otherwise they are a best attempt, good for showing or simulating a miss.
 * @param failures why it did not pass; empty exactly when it did
 */
public record Analysis(Decision decision, List<TaskResult> tasks, List<Failure> failures) {

  /**
   * How one task is scheduled. Response times count from arrival, and are given only by AMC, where
   * they meet the deadline.
   *
   * @param level larger is more urgent; the EDF tests give every task the lowest level
   * @param witness what the certifier needs to check it
   */
  public record TaskResult(
      int level,
      long virtualDeadline,
      OptionalLong responseLo,
      OptionalLong responseHi,
      Blocker blocker,
      Witness witness) {}

  /**
   * The longest that a less urgent or a dropped job can hold up a task.
   *
   * @param task the index of that job's task among {@link CoreProblem#all}
   * @param resource the one that the job holds; null if it is non-preemptive
   */
  public record Blocker(long length, int task, @Nullable String resource) {
    public static final Blocker NONE = new Blocker(0, -1, null);

    /** Returns the longer of the two; on a tie, this one. */
    public Blocker max(Blocker that) {
      return that.length > length ? that : this;
    }
  }

  /** A clause on what fails, for a task by its index in the problem or for the whole core. */
  public record Failure(int task, String condition) {
    public static final int WHOLE_CORE = -1;

    public static Failure ofCore(String condition) {
      return new Failure(WHOLE_CORE, condition);
    }
  }
}
