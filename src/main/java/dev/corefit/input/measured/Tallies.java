package dev.corefit.input.measured;

import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Spelling;
import dev.corefit.model.Budget;
import dev.corefit.model.Measurements;
import dev.corefit.model.Measurements.TaskSamples;
import dev.corefit.model.Measurements.Unknown;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Running counts of measured times. A row's position is worked out only if it is kept. */
final class Tallies {
  private static final int MOST_UNKNOWN_NAMES = 100;

  private final Map<String, Core> placement;
  private final Map<String, TaskSamples> tasks = new LinkedHashMap<>();
  private final Map<String, Unknown> unknown = new LinkedHashMap<>();
  private long otherUnknownRows;

  Tallies(SystemSpec system, Map<String, Core> placement) {
    this.placement = placement;
    for (Task task : system.tasks()) {
      if (task.isBackground()) {
        continue;
      }
      Budget own = task.budgetOn(Objects.requireNonNull(core(task.name())));
      // A sample can hold the job's sleep, but never its spinning.
      long sleep = task.suspension().length();
      Budget budget = new Budget(own.lo() + sleep, own.hi() + sleep);
      tasks.put(task.name(), new TaskSamples(task, budget, 0, -1, Position.NONE, 0, 0));
    }
  }

  /** Returns the core of a task, or null for a name that no task has. */
  @Nullable Core core(String name) {
    return placement.get(name);
  }

  /** Passes over a sample of a background task, which has no budget. */
  void add(String name, long time, Supplier<Position> at) {
    TaskSamples old = tasks.get(name);
    if (old == null) {
      return;
    }
    Position longestAt = time > old.longest() ? withoutText(at.get()) : old.longestAt();
    long longest = Math.max(time, old.longest());
    long lo = old.aboveLo() + (time > old.budget().lo() ? 1 : 0);
    long hi = old.aboveHi() + (time > old.budget().hi() ? 1 : 0);
    tasks.put(
        name,
        new TaskSamples(old.task(), old.budget(), old.samples() + 1, longest, longestAt, lo, hi));
  }

  void addUnknown(String name, Supplier<Position> at) {
    Unknown old = unknown.get(name);
    if (old != null) {
      unknown.put(name, new Unknown(name, old.rows() + 1, old.firstAt(), null));
    } else if (unknown.size() < MOST_UNKNOWN_NAMES) {
      unknown.put(name, new Unknown(name, 1, at.get(), null));
    } else {
      otherUnknownRows++;
    }
  }

  Measurements sum(String file) {
    List<TaskSamples> measured = tasks.values().stream().filter(one -> one.samples() > 0).toList();
    List<String> unmeasured =
        tasks.values().stream()
            .filter(one -> one.samples() == 0)
            .map(one -> one.task().name())
            .toList();
    unknown.replaceAll(
        (name, one) ->
            new Unknown(name, one.rows(), one.firstAt(), Spelling.nearest(name, unmeasured)));
    return new Measurements(
        file, measured, unmeasured, List.copyOf(unknown.values()), otherUnknownRows);
  }

  /** Drops the row's text: no message quotes it, and one for each task could fill the heap. */
  private static Position withoutText(Position at) {
    return new Position(at.file(), at.line(), at.column(), "");
  }
}
