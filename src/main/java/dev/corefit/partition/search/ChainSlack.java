package dev.corefit.partition.search;

import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Latency;
import dev.corefit.model.Chain;
import dev.corefit.model.Mode;
import dev.corefit.model.Task;
import dev.corefit.partition.PlacementProblem;
import dev.corefit.partition.TaskGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The chains that have limits, and how much of each limit the tasks' periods leave for delays. */
final class ChainSlack {
  private record Limited(Chain chain, Mode mode, long slack) {}

  private final PlacementProblem problem;
  private final List<Limited> chains = new ArrayList<>();
  private final Set<String> members = new HashSet<>();

  ChainSlack(PlacementProblem problem) {
    this.problem = problem;
    Map<String, Task> byName = problem.system.tasksByName();
    for (Chain chain : problem.system.chains()) {
      if (chain.hasLimit()) {
        List<Task> path =
            chain.tasks().stream().map(name -> Objects.requireNonNull(byName.get(name))).toList();
        Mode mode = path.stream().allMatch(Task::isKept) ? Mode.HI : Mode.LO;
        long gaps = path.stream().mapToLong(task -> task.longestGap(mode)).sum();
        long last = path.get(path.size() - 1).longestGap(mode);
        long ofReaction = chain.reaction().orElse(Long.MAX_VALUE) - gaps;
        long ofAge = chain.age().orElse(Long.MAX_VALUE) - (gaps - last);
        chains.add(new Limited(chain, mode, Math.min(ofReaction, ofAge)));
        members.addAll(chain.tasks());
      }
    }
  }

  int size() {
    return chains.size();
  }

  boolean has(String task) {
    return members.contains(task);
  }

  List<String> tasks(int chain) {
    return chains.get(chain).chain.tasks();
  }

  /** Returns what the cores that have been added to the latency add to each chain. */
  long[] delays(Latency latency) {
    return chains.stream().mapToLong(one -> latency.delays(one.chain, one.mode)).toArray();
  }

  /** Returns by how much these delays, one for each chain, pass the limits in all. */
  long excess(long[] delays) {
    long sum = 0;
    for (int i = 0; i < delays.length; i++) {
      sum += Math.max(0, delays[i] - chains.get(i).slack);
    }
    return sum;
  }

  /** Returns the numbers of the chains whose limits these delays pass. */
  List<Integer> broken(long[] delays) {
    List<Integer> broken = new ArrayList<>();
    for (int i = 0; i < delays.length; i++) {
      if (delays[i] > chains.get(i).slack) {
        broken.add(i);
      }
    }
    return broken;
  }

  /** Returns true only if some limit is broken even where each of its tasks runs undisturbed. */
  boolean isHopeless() {
    Map<String, Integer> index = new HashMap<>();
    Map<String, TaskGroup> groupOf = new HashMap<>();
    for (TaskGroup group : problem.groups) {
      for (int i : group.tasks) {
        index.put(problem.system.tasks().get(i).name(), i);
        groupOf.put(problem.system.tasks().get(i).name(), group);
      }
    }
    for (Limited one : chains) {
      List<String> path = one.chain.tasks();
      long least = 0;
      for (int i = 0; i < path.size(); i++) {
        TaskGroup own = Objects.requireNonNull(groupOf.get(path.get(i)));
        TaskGroup next = i + 1 < path.size() ? groupOf.get(path.get(i + 1)) : null;
        long together = next == null || own.apart.contains(next) ? 0 : own.cores & next.cores;
        least +=
            leastDelay(
                Objects.requireNonNull(index.get(path.get(i))), own.cores, one.mode, together != 0);
      }
      if (least > one.slack) {
        return true;
      }
    }
    return false;
  }

  private long leastDelay(int task, long cores, Mode mode, boolean canJoinReader) {
    long least = Long.MAX_VALUE;
    for (long left = cores; left != 0; left &= left - 1) {
      Demand own = problem.costs(Long.numberOfTrailingZeros(left)).demands[task];
      long alone = own.jitter() + (mode == Mode.LO ? own.lo() : own.hi());
      if (problem.system.admission().isEdf()) {
        least = Math.min(least, mode == Mode.LO && own.isHi() ? alone : own.deadline());
      } else {
        least = Math.min(least, canJoinReader ? own.jitter() : alone);
      }
    }
    return least;
  }
}
