package dev.corefit.simulate;

import dev.corefit.simulate.CoreModel.Member;
import dev.corefit.simulate.CoreModel.Use;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The worst start for one task, the victim. It is blocked for as long as it can be and loses every
 * tie, and of its core's less urgent tasks only the blocker takes part.
 *
 * @param blocker the less urgent task that can keep it waiting longest, or {@link Event#NO_TASK}
 * @param blocking the resource that the blocker takes first
 * @param contested the global resource that the victim's core asks for first
 */
record CriticalInstant(
    CoreModel core, int victim, int blocker, @Nullable Use blocking, @Nullable Use contested) {
  static CriticalInstant of(CoreGroup group, CoreModel core, int victim) {
    Member own = core.tasks[victim];
    int blocker = Event.NO_TASK;
    Use blocking = null;
    long longest = 0;
    for (int i = victim + 1; i < core.members.length && !core.isPlain; i++) {
      Member other = core.members[i];
      if (other.rank() == own.rank() && !core.edf) {
        continue;
      }
      for (Use use : other.uses()) {
        long length = use.length() + elsewhere(group, core, use);
        if (use.ceiling() <= own.rank() && length > longest) {
          longest = length;
          blocker = i;
          blocking = use;
        }
      }
      if (!other.isPreemptive() && other.hi() + other.allowance() >= longest) {
        longest = other.hi() + other.allowance();
        blocker = i;
        blocking = longestGlobal(other);
      }
    }
    Use contested = blocking != null && blocking.isGlobal() ? blocking : null;
    for (int i = 0; i <= victim && contested == null && group.cores.size() > 1; i++) {
      contested = longestGlobal(core.tasks[i]);
    }
    return new CriticalInstant(core, victim, blocker, blocking, contested);
  }

  private static long elsewhere(CoreGroup group, CoreModel core, Use use) {
    long sum = 0;
    for (CoreModel other : group.cores) {
      CoreModel.User user = other.longestUsers.get(use.resource());
      sum += other == core || user == null ? 0 : user.length();
    }
    return sum;
  }

  private static @Nullable Use longestGlobal(Member task) {
    return task.uses().stream()
        .filter(Use::isGlobal)
        .reduce((shorter, longer) -> longer)
        .orElse(null);
  }

  Member member() {
    return core.tasks[victim];
  }

  /** Returns whether the plain synchronous scenario spares the victim some wait, tie or meeting. */
  boolean isWorseThanSynchronous() {
    Member[] tasks = core.tasks;
    boolean winsTie = victim + 1 < tasks.length && tasks[victim + 1].rank() == member().rank();
    boolean waits = blocker != Event.NO_TASK || contested != null;
    boolean hasOffsets = Arrays.stream(tasks).anyMatch(task -> task.offset() > 0);
    return waits || hasOffsets || (!core.edf && (member().blocking() > 0 || winsTie));
  }

  boolean takesPart(CoreModel on, int task) {
    return on != core || task == blocker || core.tasks[task].rank() <= member().rank();
  }

  /** Returns a core's {@link Scenario#opener}: on other cores, the contested resource's holder. */
  int opener(CoreModel on) {
    CoreModel.User user = contested == null ? null : on.longestUsers.get(contested.resource());
    return on == core ? blocker : user == null ? Event.NO_TASK : user.task();
  }

  /** Returns the section that a core's opener is in as the run starts. */
  @Nullable Use opening(CoreModel on) {
    return on == core ? blocking : contested;
  }
}
