package dev.corefit.resolve;

import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.model.Amount;
import dev.corefit.model.Budget;
import dev.corefit.model.Criticality;
import dev.corefit.model.Release;
import dev.corefit.model.Task;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A task as the user wrote it: times are exact nanoseconds, and null is a key that was left out. A
 * name, a period and one of the two forms of WCET are required, but a background task has a name
 * only.
 */
public final class TaskDraft implements Cloneable {
  public @Nullable Written<String> name;
  public @Nullable Criticality criticality;
  public @Nullable Written<Ratio> period;
  public @Nullable Written<Ratio> deadline;
  public @Nullable Written<Ratio> offset;
  public @Nullable Written<Ratio> maxPeriod;
  public @Nullable Wcet wcet;

  /** By type of core, in place of {@link #wcet}. */
  public @Nullable Map<String, Wcet> wcetOn;

  public @Nullable InHiMode inHiMode;
  public Release release = Release.PERIODIC;

  /** A bit for each core that it names; none where an error leaves its cores unknown. */
  public long cores = Task.ANY_CORE;

  public @Nullable Written<Integer> priority;
  public @Nullable Written<List<String>> sameCoreAs;
  public @Nullable Written<List<String>> apartFrom;
  public @Nullable Written<Ratio> jitter;
  public @Nullable Written<Ratio> blocking;
  public List<Use> uses = List.of();
  public boolean preemptive = true;
  public @Nullable Counted suspension;
  public boolean external;
  public long stackBytes;
  public @Nullable Written<String> entry;
  public Origin origin = Origin.NONE;

  /** Whether a value could not be read. The others are checked, and the task is then left out. */
  public boolean flawed;

  /** The LO and the HI budget. One value for both is given twice. */
  public record Wcet(Written<Amount> lo, Written<Amount> hi) {
    public static Wcet of(Budget budget) {
      return new Wcet(
          Written.of(new Amount(Ratio.of(budget.lo(), 1), false)),
          Written.of(new Amount(Ratio.of(budget.hi(), 1), false)));
    }
  }

  /**
   * What a LO task keeps in HI mode.
   *
   * @param wcetOn by type of core, in place of {@code wcet}; with neither, it keeps its own budget
   */
  public record InHiMode(
      Written<Integer> every,
      @Nullable Written<Amount> wcet,
      Map<String, Written<Amount>> wcetOn) {}

  /** A length, and the number of sections or sleeps in a job. */
  public record Counted(Written<Amount> length, int count) {}

  public record Use(Written<String> resource, Counted sections) {}

  public TaskDraft with(Consumer<TaskDraft> edit) {
    try {
      TaskDraft copy = (TaskDraft) clone();
      edit.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns {@code task 'name'}, for messages. */
  String title() {
    return name == null ? "this task" : "task " + UserText.quote(name.value());
  }
}
