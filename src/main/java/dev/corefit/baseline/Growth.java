package dev.corefit.baseline;

import dev.corefit.baseline.Lock.LockedTask;
import dev.corefit.baseline.Sharing.Difference;
import dev.corefit.diagnostic.Position;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Budget;
import dev.corefit.model.Degraded;
import dev.corefit.model.Mode;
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
 * risen or its period has fallen. It has <i>changed</i> if it has grown, or its {@link Sharing} or
 * {@link InHiMode} differs for the worse, which claims no more of an allowance.
 */
public final class Growth {
  private final Map<String, Change> changes = new HashMap<>();
  private final Map<String, LockedTask> entries;

  /** A task, its entry in the lock, and its present budget on the locked core. */
  record Change(Task task, LockedTask then, Budget now, List<Difference> differences) {
    /** A background task has no figures to compare. */
    private boolean hasJobs() {
      return !task.isBackground() && !then.isBackground();
    }

    boolean loGrew() {
      return hasJobs() && now.lo() > then.budget().lo();
    }

    boolean hiGrew() {
      return hasJobs() && now.hi() > then.budget().hi();
    }

    boolean periodFell() {
      return hasJobs() && task.period() < then.period();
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
      boolean hasMoreReleases = periodFell() || (then.isBackground() && !task.isBackground());
      boolean lengthens = hasMoreReleases || task.external() || wasExternal;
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
    this.entries = lock == null ? Map.of() : lock.byName();
    for (Task task : system.tasks()) {
      LockedTask entry = entries.get(task.name());
      Core core = entry == null ? null : entry.coreOf(task, system.board());
      if (entry != null && core != null) {
        Change change =
            new Change(task, entry, task.budgetOn(core), differences(task, entry, core));
        if (change.grew() || !change.differences.isEmpty()) {
          changes.put(task.name(), change);
        }
      }
    }
  }

  private static List<Difference> differences(Task task, LockedTask then, Core core) {
    List<Difference> all = new ArrayList<>();
    if (then.isBackground() && !task.isBackground()) {
      all.add(new Difference("period", null, "it has left the background"));
    } else {
      long own = task.budgetOn(core).lo();
      all.addAll(InHiMode.of(task, core).since(then.inHiMode(), then.budget().lo(), own));
    }
    all.addAll(Sharing.of(task).since(then.sharing()));
    return all;
  }

  /**
   * Lists what makes a task's jobs rarer than when it was locked. That fails no core, but lengthens
   * its chains.
   */
  List<Difference> slowing(Task task, boolean inAnyMode) {
    LockedTask then = entries.get(task.name());
    List<Difference> all = new ArrayList<>();
    if (then == null || then.isBackground()) {
      return all;
    }
    long gap = then.maxPeriod() > 0 ? then.maxPeriod() : then.period();
    String key = task.isSporadic() ? "max_period" : "period";
    List<String> rise = new ArrayList<>();
    addRise(rise, key, gap, task.longestGap(Mode.LO));
    rise.forEach(text -> all.add(new Difference(key, null, text)));
    Degraded kept = task.inHiMode();
    if (inAnyMode
        && kept != null
        && then.inHiMode().every() > 0
        && kept.every() > then.inHiMode().every()) {
      all.add(new Difference(InHiMode.KEY, null, then.inHiMode().everyBecoming(kept.every())));
    }
    return all;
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
    if (change(task).loGrew()) {
      addRise(parts, single ? "wcet" : "LO budget", then.budget().lo(), now.lo());
    }
    if (change(task).hiGrew() && !single) {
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
