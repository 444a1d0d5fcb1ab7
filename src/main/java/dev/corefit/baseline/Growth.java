package dev.corefit.baseline;

import dev.corefit.baseline.Lock.LockedTask;
import dev.corefit.baseline.Sharing.Difference;
import dev.corefit.diagnostic.Position;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Budget;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is worse than when the tasks were locked. A task has <i>grown</i> if its budget has
 * risen or its period has fallen. It has <i>changed</i> if it has grown or its {@link Sharing}
 * differs for the worse, which adds no load of its own.
 */
public final class Growth {
  private final Map<String, Change> changes = new HashMap<>();

  /** A task, its entry in the lock, and its present budget on the locked core. */
  record Change(Task task, LockedTask then, Budget now, List<Difference> differences) {
    boolean loGrew() {
      return now.lo() > then.budget().lo();
    }

    boolean hiGrew() {
      return now.hi() > then.budget().hi();
    }

    boolean periodFell() {
      return task.period() < then.period();
    }

    boolean grew() {
      return loGrew() || hiGrew() || periodFell();
    }

    /**
     * Returns whether it can have failed another core, given the resources that the two cores
     * share. Releases and external tasks lengthen every section on their core, and the first
     * external task makes sections cost more on all cores.
     */
    boolean reaches(Set<String> shared) {
      boolean wasExternal = then.sharing().external();
      boolean lengthens = periodFell() || task.external() || wasExternal;
      return (task.external() && !wasExternal)
          || (lengthens && !shared.isEmpty())
          || differences.stream()
              .map(Difference::resource)
              .filter(Objects::nonNull)
              .anyMatch(shared::contains);
    }

    Ratio addedLoad() {
      Ratio before = Ratio.of(then.budget().lo() + then.budget().hi(), then.period());
      return Ratio.of(now.lo() + now.hi(), task.period()).subtract(before);
    }

    /** Returns where the first changed figure is written. */
    Position position() {
      return loGrew() || hiGrew()
          ? task.budgetPosition(hiGrew())
          : task.origin().at(periodFell() ? "period" : differences.get(0).key());
    }
  }

  public Growth(SystemSpec system, @Nullable Lock lock) {
    Map<String, LockedTask> entries = lock == null ? Map.of() : lock.byName();
    for (Task task : system.tasks()) {
      LockedTask entry = entries.get(task.name());
      Core core = entry == null ? null : entry.coreOf(task, system.board());
      if (entry != null && core != null) {
        Change change =
            new Change(task, entry, task.budgetOn(core), Sharing.of(task).since(entry.sharing()));
        if (change.grew() || !change.differences.isEmpty()) {
          changes.put(task.name(), change);
        }
      }
    }
  }

  public boolean hasChanged(Task task) {
    return changes.containsKey(task.name());
  }

  public boolean hasGrown(Task task) {
    return hasChanged(task) && change(task).grew();
  }

  public boolean onlyLoHasGrown(Task task) {
    return hasGrown(task) && change(task).loGrew() && !change(task).hiGrew();
  }

  /** Returns those of the tasks that have grown, from the most load added to the least. */
  public List<Task> grown(List<Task> tasks) {
    Comparator<Task> byAddedLoad = Comparator.comparing(task -> change(task).addedLoad());
    return tasks.stream().filter(this::hasGrown).sorted(byAddedLoad.reversed()).toList();
  }

  /** Returns the tasks that have grown, and then the others in the order given. */
  public List<Task> grownFirst(List<Task> tasks) {
    return Stream.concat(grown(tasks).stream(), tasks.stream().filter(t -> !hasGrown(t))).toList();
  }

  /** Returns the tasks that have {@link #grown}, and then the others that have changed. */
  public List<Task> changed(List<Task> tasks) {
    return grownFirst(tasks).stream().filter(this::hasChanged).toList();
  }

  /** Returns the tasks that have {@link #changed}, and then the others in the order given. */
  List<Task> changedFirst(List<Task> tasks) {
    return Stream.concat(changed(tasks).stream(), tasks.stream().filter(t -> !hasChanged(t)))
        .toList();
  }

  /** Returns a clause on a task that has changed. */
  public String describe(Task task) {
    LockedTask then = change(task).then();
    Budget now = change(task).now();
    boolean single = then.budget().lo() == then.budget().hi() && now.lo() == now.hi();
    List<String> parts = new ArrayList<>();
    addRise(parts, single ? "wcet" : "LO budget", then.budget().lo(), now.lo());
    if (!single) {
      addRise(parts, "HI budget", then.budget().hi(), now.hi());
    }
    if (change(task).periodFell()) {
      parts.add("its period has fallen" + fromTo(then.period(), task.period()));
    }
    change(task).differences.forEach(difference -> parts.add(difference.text()));
    return String.join(" and ", parts) + " since it was locked";
  }

  static void addRise(List<String> parts, String what, long then, long now) {
    if (now > then) {
      parts.add("its " + what + " has risen by " + Times.format(now - then) + fromTo(then, now));
    }
  }

  private static String fromTo(long then, long now) {
    return " (" + Times.format(then) + " to " + Times.format(now) + ")";
  }

  Change change(Task task) {
    return Objects.requireNonNull(changes.get(task.name()));
  }
}
