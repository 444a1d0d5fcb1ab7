package dev.corefit.resolve;

import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.model.Admission;
import dev.corefit.model.Allowance;
import dev.corefit.model.Amount;
import dev.corefit.model.Strategy;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Tick;
import dev.corefit.model.platform.Timer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A system as the user wrote it, with the options applied: times are exact nanoseconds, and null is
 * a key that was left out. A reader fills it in; after that it is changed only by {@link #with}.
 */
public final class SystemDraft implements Cloneable {
  public String name = "system";

  /** Null where it could not be read. */
  public @Nullable Written<Board> board;

  /** Null where the {@code rtos} setting could not be read. */
  public @Nullable Target target = Target.PLAIN_C;

  public @Nullable Written<Tick> tick;
  public @Nullable Written<Timer> timer;
  public @Nullable Written<PriorityBand> priorities;
  public @Nullable Strategy strategy;
  public @Nullable Admission admission;
  public @Nullable Long effort;
  public @Nullable Written<Ratio> resolution;

  /** By key, such as {@code context_switch}. */
  public Map<String, Written<Ratio>> overheads = new HashMap<>();

  public List<InterruptDraft> interrupts = new ArrayList<>();
  public List<TaskDraft> tasks = new ArrayList<>();
  public List<ChainDraft> chains = new ArrayList<>();
  public List<Include> includes = new ArrayList<>();
  public Origin origin = Origin.NONE;

  /** False where an error may hide a task, so that a strange name need not be wrong. */
  public boolean hasAllTasks = true;

  /** An interrupt as written. One without a core is counted on every core. */
  public record InterruptDraft(
      String name,
      @Nullable Integer core,
      Written<Ratio> period,
      Written<Amount> wcet,
      @Nullable Written<Ratio> jitter,
      Origin origin) {
    public InterruptDraft on(int other) {
      return new InterruptDraft(name, other, period, wcet, jitter, origin);
    }
  }

  /** A chain as written. An empty name of a task could not be read. */
  public record ChainDraft(
      Written<String> name,
      Written<List<String>> tasks,
      @Nullable Written<Ratio> reaction,
      @Nullable Written<Ratio> age,
      Origin origin) {}

  /** An included file. It and the files that it includes give the tasks {@code [from, to)}. */
  public record Include(String file, @Nullable Allowance allowance, int from, int to) {
    public Include with(Allowance other) {
      return new Include(file, other, from, to);
    }
  }

  /** Returns an edited copy. The edit may change the lists, but not the tasks in them. */
  public SystemDraft with(Consumer<SystemDraft> edit) {
    try {
      SystemDraft copy = (SystemDraft) clone();
      copy.interrupts = new ArrayList<>(interrupts);
      copy.tasks = new ArrayList<>(tasks);
      copy.chains = new ArrayList<>(chains);
      copy.includes = new ArrayList<>(includes);
      edit.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the tasks of a valid draft, by name. */
  public Map<String, TaskDraft> tasksByName() {
    Map<String, TaskDraft> byName = new HashMap<>();
    tasks.forEach(task -> byName.put(Objects.requireNonNull(task.name).value(), task));
    return byName;
  }

  public SystemDraft withTask(TaskDraft task, Consumer<TaskDraft> edit) {
    return with(copy -> copy.tasks.set(tasks.indexOf(task), task.with(edit)));
  }

  /** Returns a copy as {@code --cores} would make it. */
  public SystemDraft withCores(int count) {
    Board resized = Objects.requireNonNull(board).value().resized(count);
    return with(copy -> copy.board = Written.of(resized));
  }
}
