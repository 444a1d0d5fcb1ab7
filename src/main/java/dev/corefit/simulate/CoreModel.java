package dev.corefit.simulate;

import dev.corefit.math.Times;
import dev.corefit.model.Degraded;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Mode;
import dev.corefit.model.Overheads;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.Service;
import dev.corefit.model.Suspension;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Tick;
import dev.corefit.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One core of a plan, as a run needs it. Tasks keep the plan's order: most urgent first. */
final class CoreModel {
  /** What arrives again and again: a task's jobs, or a handler's interrupts. */
  sealed interface Source {
    long period();

    long jitter();

    /** Returns the steps of work that one arrival counts for. */
    default long weight() {
      return 1;
    }

    default long offset() {
      return 0;
    }

    /** Returns when its arrival with this number is released in a synchronous run. */
    default long release(long number, long start) {
      return start + Math.max(0, number * period() - jitter());
    }

    /** Returns the number of the first that such a run releases at the given time or later. */
    default long firstFrom(long time, long start) {
      return time <= start ? 0 : Times.ceilDiv(time - start + jitter(), period());
    }
  }

  /** A task's sections on one resource. Under EDF the ceiling is ahead of every deadline. */
  record Use(String resource, long length, int count, long ceiling, boolean isGlobal) {}

  /** A task, and its longest section on some resource. */
  record User(int task, long length) {}

  /**
   * A task with the budgets and the urgency that the plan emits, and all of its jitter.
   *
   * @param allowance what the monitor adds to its budgets for spinning and sleeping
   * @param uses by rising length
   * @param longestGap between two arrivals; 0 if nothing relies on one
   * @param every a LO task keeps one release in so many in HI mode; 0 for none
   * @param saving how much smaller the budget of such a job is
   */
  record Member(
      String name,
      boolean isHi,
      boolean isSporadic,
      long period,
      long deadline,
      long virtualDeadline,
      long lo,
      long hi,
      long jitter,
      long blocking,
      int rank,
      long allowance,
      List<Use> uses,
      boolean isPreemptive,
      Suspension suspension,
      boolean isExternal,
      long weight,
      long offset,
      long longestGap,
      int every,
      long saving)
      implements Source {
    boolean isKept() {
      return isHi || every > 0;
    }

    /** Returns whether a job may be released before the last one's deadline. */
    boolean queues() {
      return deadline > period;
    }

    /** Returns the time in which its releases repeat in HI mode. */
    long stride() {
      return Math.max(1, every) * period;
    }

    boolean canSwitch() {
      return isHi && hi > lo;
    }

    /** Returns how far past its LO budget a job can run unnoticed and still be one of its own. */
    long leeway(long overrunDelay) {
      return isHi ? Math.min(overrunDelay, hi - lo) : overrunDelay;
    }

    /** Returns a demand with which a LO job is caught, and has room for a section after that. */
    long overrun(long noticeDelay) {
      long longest = uses.isEmpty() ? 0 : uses.get(uses.size() - 1).length();
      return 2 * lo + allowance + noticeDelay + longest;
    }
  }

  /** An interrupt or the tick. */
  record Handler(String name, long period, long wcet, long jitter) implements Source {}

  private static final long LONGEST_HYPERPERIOD = Scenario.NEVER / 8;

  final int index;
  final boolean edf;
  final Overheads overheads;
  final Member[] tasks;

  /** The tasks, and then the background tasks. */
  final Member[] members;

  final Handler[] handlers;

  /** The tasks, and then the handlers. */
  final Source[] sources;

  /** Whether every job is corefit's own, and only computes. */
  final boolean isPlain;

  /** Whether some task has jobs that queue, or is LO and kept in HI mode. */
  final boolean hasMemory;

  final boolean hasRunTime;

  /** Whether a job's priority must be changed for a ceiling to keep external tasks out. */
  final boolean raisesHolders;

  /** The ceiling that keeps out all of corefit's own tasks. */
  final long topCeiling;

  /** How long it stays in HI mode after an overrun has ended, for external tasks to catch up. */
  final long linger;

  /** By resource. */
  final Map<String, User> longestUsers = new HashMap<>();

  /** {@code users} has a bit for each core that uses a resource. */
  CoreModel(Plan plan, int index, Map<String, Long> users) {
    List<PlannedTask> planned = plan.cores().get(index).tasks();
    this.index = index;
    edf = plan.system().admission().isEdf();
    overheads = plan.system().chargedOverheads();
    hasRunTime = plan.system().rtos().target().hasRunTime();
    raisesHolders = plan.system().hasExternalTasks();
    topCeiling = edf ? Long.MIN_VALUE : firstOwnRank(planned);
    linger = plan.cores().get(index).linger();
    Map<String, Long> ceilings = new HashMap<>();
    members =
        plan.cores().get(index).all().stream()
            .map(each -> member(plan, each, ceilings, users))
            .toArray(Member[]::new);
    tasks = Arrays.copyOf(members, planned.size());
    hasMemory = Arrays.stream(tasks).anyMatch(task -> task.queues() || task.every() > 0);
    handlers = handlers(plan, index, overheads.tick());
    sources = Stream.concat(Arrays.stream(tasks), Arrays.stream(handlers)).toArray(Source[]::new);
    isPlain =
        Arrays.stream(members)
            .allMatch(task -> task.weight() == 1 && task.isPreemptive() && !task.isExternal());
    for (int i = 0; i < members.length; i++) {
      for (Use use : members[i].uses()) {
        longestUsers.merge(
            use.resource(), new User(i, use.length()), (a, b) -> a.length() < b.length() ? b : a);
      }
    }
  }

  static LongStream periods(Source[] sources) {
    return Arrays.stream(sources).mapToLong(Source::period);
  }

  private Member member(
      Plan plan, PlannedTask planned, Map<String, Long> ceilings, Map<String, Long> users) {
    Task task = planned.task();
    int rank = task.isBackground() ? Integer.MAX_VALUE : planned.rank();
    Degraded kept = task.inHiMode();
    Service inHiMode = task.service(Mode.HI, plan.cores().get(index).core());
    boolean isInChain =
        plan.system().chains().stream().anyMatch(chain -> chain.tasks().contains(task.name()));
    List<Use> uses = new ArrayList<>(0);
    long weight = 1L + task.suspension().count();
    for (Section use : task.uses()) {
      // The tasks come most urgent first, so a resource's first user sets its ceiling.
      boolean isGlobal = Long.bitCount(users.getOrDefault(use.resource(), 0L)) > 1;
      long ceiling =
          ceilings.computeIfAbsent(use.resource(), name -> isGlobal || edf ? topCeiling : rank);
      // What only one core's background tasks use holds up no job.
      if (isGlobal || ceiling != Integer.MAX_VALUE) {
        uses.add(new Use(use.resource(), use.length(), use.count(), ceiling, isGlobal));
      }
      weight += use.count();
    }
    uses.sort(Comparator.comparingLong(Use::length));
    return new Member(
        task.name(),
        task.isHi(),
        task.isSporadic(),
        task.period(),
        task.deadline(),
        planned.virtualDeadline(),
        planned.budget().lo(),
        planned.budget().hi(),
        task.jitter() + (task.external() ? 0 : overheads.releaseJitter()),
        task.blocking(),
        rank,
        planned.enforced().lo() - planned.budget().lo(),
        uses,
        task.preemptive(),
        task.suspension(),
        task.external(),
        weight,
        task.offset(),
        isInChain ? task.longestGap(Mode.LO) : task.maxPeriod(),
        kept == null ? 0 : kept.every(),
        kept == null || inHiMode == null ? 0 : planned.budget().lo() - inHiMode.budget());
  }

  private static int firstOwnRank(List<PlannedTask> tasks) {
    return tasks.stream()
        .filter(each -> !each.task().external())
        .mapToInt(PlannedTask::rank)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  private static Handler[] handlers(Plan plan, int core, long tickCost) {
    List<Handler> all = new ArrayList<>();
    for (Interrupt each : plan.system().interrupts()) {
      if (each.core() == core) {
        all.add(new Handler(each.name(), each.period(), each.wcet(), each.jitter()));
      }
    }
    Tick tick = plan.system().rtos().tick();
    if (tick != null && tickCost > 0) {
      all.add(new Handler("tick", Math.max(1, tick.shortest()), tickCost, 0));
    }
    return all.toArray(new Handler[0]);
  }

  /** Returns the least common multiple of two periods, or {@link #LONGEST_HYPERPERIOD}. */
  static long commonMultiple(long a, long b) {
    return Times.lcm(a, b, LONGEST_HYPERPERIOD);
  }

  /** Halves a length of time until it holds at most so many steps, in whole periods. */
  long shorten(long length, long arrivals) {
    long result = length;
    while (result > 1 && arrivalsIn(result) > arrivals) {
      result /= 2;
    }
    return result;
  }

  private long arrivalsIn(long length) {
    long sum = 0;
    for (Source source : sources) {
      long count = Math.min(length / source.period(), Scenario.NEVER / source.weight());
      sum = Math.min(sum + count * source.weight(), Scenario.NEVER);
    }
    return sum;
  }
}
