package dev.corefit.simulate;

import dev.corefit.math.Times;
import dev.corefit.model.Chain;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.ChainWatch.Link;
import dev.corefit.simulate.ChainWatch.Route;
import dev.corefit.simulate.CoreModel.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cores that must be run together, as resources or chains link them. Most groups have one core. */
final class CoreGroup {
  /** A queue's jobs miss within so many of their deadlines, if its core is overloaded by 1%. */
  private static final int DEADLINES_TO_FILL = 100;

  final List<CoreModel> cores;
  final List<Route> routes;

  /** The longest period or deadline, in either mode. */
  final long longestPeriod;

  final long latestOffset;

  /** The time in which a sample passes through any of its chains, if no deadline is missed. */
  final long chainLength;

  /**
   * The tasks' hyperperiod, or twice the longest period where that is shorter; and time for the
   * offsets and the chains.
   */
  final long horizon;

  /** The hyperperiod of the tasks and the handlers together. */
  final long hyperperiod;

  /** How much longer than three hyperperiods a core that is never idle may take to show a miss. */
  final long leadIn;

  private CoreGroup(List<CoreModel> cores, List<Route> routes) {
    this.cores = cores;
    this.routes = routes;
    longestPeriod = most(task -> Math.max(task.stride(), task.deadline()), 1);
    latestOffset = most(Member::offset, 0);
    chainLength = routes.stream().mapToLong(this::length).max().orElse(0);
    long ofTasks = tasks().mapToLong(Member::stride).reduce(1, CoreModel::commonMultiple);
    horizon = latestOffset + Math.min(ofTasks, 2 * longestPeriod) + chainLength;
    long queueing = most(task -> task.queues() ? DEADLINES_TO_FILL * task.deadline() : 0, 0);
    leadIn = latestOffset + chainLength + queueing;
    hyperperiod =
        cores.stream()
            .flatMapToLong(core -> CoreModel.periods(core.sources))
            .reduce(ofTasks, CoreModel::commonMultiple);
  }

  /** Returns the cores that have tasks, grouped and otherwise in order. */
  static List<CoreGroup> of(Plan plan) {
    Map<String, Long> users = new HashMap<>();
    long left = 0;
    for (CorePlan core : plan.cores()) {
      long bit = 1L << core.core().index();
      left |= core.tasks().isEmpty() ? 0 : bit;
      for (PlannedTask planned : core.all()) {
        for (Section use : planned.task().uses()) {
          users.merge(use.resource(), bit, (a, b) -> a | b);
        }
      }
    }
    List<Route> routes = routes(plan);
    List<Long> ties = new ArrayList<>(users.values());
    routes.forEach(route -> ties.add(coresOf(route)));
    List<CoreGroup> groups = new ArrayList<>();
    while (left != 0) {
      long linked = linked(Long.lowestOneBit(left), ties);
      left &= ~linked;
      List<CoreModel> cores = new ArrayList<>();
      for (long rest = linked; rest != 0; rest &= rest - 1) {
        cores.add(new CoreModel(plan, Long.numberOfTrailingZeros(rest), users));
      }
      List<Route> own = routes.stream().filter(route -> (coresOf(route) & linked) != 0).toList();
      groups.add(new CoreGroup(cores, own));
    }
    return groups;
  }

  /** Leaves out a chain with a task that is on no core. */
  private static List<Route> routes(Plan plan) {
    List<Chain> chains = plan.system().chains();
    Map<String, Link> places = new HashMap<>();
    for (CorePlan core : chains.isEmpty() ? List.<CorePlan>of() : plan.cores()) {
      for (int i = 0; i < core.tasks().size(); i++) {
        places.put(core.tasks().get(i).task().name(), new Link(core.core().index(), i));
      }
    }
    return IntStream.range(0, chains.size())
        .filter(i -> places.keySet().containsAll(chains.get(i).tasks()))
        .mapToObj(i -> new Route(i, chains.get(i).tasks().stream().map(places::get).toList()))
        .toList();
  }

  private static long coresOf(Route route) {
    return route.links().stream().mapToLong(link -> 1L << link.core()).reduce(0, (a, b) -> a | b);
  }

  /** Adds to a set of cores all that are tied to them, directly or not. */
  private static long linked(long cores, List<Long> ties) {
    long more = cores;
    for (long each : ties) {
      more |= (each & more) != 0 ? each : 0;
    }
    return more == cores ? cores : linked(more, ties);
  }

  private long length(Route route) {
    long sum = 0;
    for (CoreModel core : cores) {
      for (Link link : route.links()) {
        if (link.core() == core.index) {
          Member task = core.tasks[link.task()];
          long every = Math.max(1, task.every());
          sum += every * Math.min(task.longestGap(), Times.MAX / every) + task.deadline();
        }
      }
    }
    return sum;
  }

  private long most(ToLongFunction<Member> figure, long least) {
    return tasks().mapToLong(figure).reduce(least, Math::max);
  }

  private Stream<Member> tasks() {
    return cores.stream().flatMap(core -> Arrays.stream(core.tasks));
  }
}
