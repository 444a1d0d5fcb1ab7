package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;

import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.ChainBounds.Latencies;
import dev.corefit.model.Degraded;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The latencies of a chain of tasks 1 … n (Davare et al., DAC 2007; Dürr et al., 2019), from
 * response times that have been certified:
 *
 * <pre>  age = Σ_{i&lt;n} (T_i + h_i) + R_n,    reaction = age + T_n.</pre>
 */
final class Chains {
  private final SystemSpec system;
  private final Map<String, PlannedTask> claims = new HashMap<>();
  private final Map<String, List<PlannedTask>> coreOf = new HashMap<>();

  Chains(SystemSpec system, List<List<PlannedTask>> cores) {
    this.system = system;
    for (List<PlannedTask> core : cores) {
      for (PlannedTask claim : core) {
        claims.put(claim.task().name(), claim);
        coreOf.put(claim.task().name(), core);
      }
    }
  }

  void certify(Chain chain, ChainBounds reported) {
    List<PlannedTask> path =
        chain.tasks().stream().map(name -> Objects.requireNonNull(claims.get(name))).toList();
    boolean isKept = path.stream().allMatch(i -> i.task().isHi() || i.task().inHiMode() != null);
    Latencies inAnyMode = reported.inAnyMode();
    require(
        reported.chain().equals(chain)
            && equals(reported.inLoMode(), path, false)
            && (inAnyMode == null ? !isKept : isKept && equals(inAnyMode, path, true)),
        "the latencies of chain " + chain.quoted() + " are as reported");
    long age = age(path, isKept);
    require(
        age <= chain.age().orElse(age)
            && reaction(path, isKept) <= chain.reaction().orElse(Long.MAX_VALUE),
        "chain " + chain.quoted() + " keeps its limits");
  }

  private boolean equals(Latencies reported, List<PlannedTask> path, boolean inAnyMode) {
    return reported.age() == age(path, inAnyMode)
        && reported.reaction() == reaction(path, inAnyMode);
  }

  private long reaction(List<PlannedTask> path, boolean inAnyMode) {
    return age(path, inAnyMode) + T(path.get(path.size() - 1).task(), inAnyMode);
  }

  private long age(List<PlannedTask> path, boolean inAnyMode) {
    long age = R(path.get(path.size() - 1), inAnyMode);
    for (int i = 0; i + 1 < path.size(); i++) {
      age += T(path.get(i).task(), inAnyMode) + h(path.get(i), path.get(i + 1), inAnyMode);
    }
    return age;
  }

  /** The longest gap between two arrivals that make a job. */
  private static long T(Task task, boolean inAnyMode) {
    long gap = task.isSporadic() ? task.maxPeriod() : task.period();
    require(gap >= task.period(), task, "its arrivals have a longest gap");
    Degraded degraded = task.inHiMode();
    return inAnyMode && degraded != null ? degraded.every() * gap : gap;
  }

  /** h = J if the reader is less urgent, on the same core, and nothing up to the writer sleeps. */
  private long h(PlannedTask writer, PlannedTask reader, boolean inAnyMode) {
    List<PlannedTask> core = Objects.requireNonNull(coreOf.get(writer.task().name()));
    boolean waits =
        core.contains(reader)
            && reader.rank() > writer.rank()
            && core.stream()
                .filter(j -> j.rank() <= writer.rank())
                .allMatch(j -> j.task().suspension().count() == 0 && j.task().blocking() == 0);
    return waits
        ? writer.task().jitter() + system.overheads().releaseJitter()
        : R(writer, inAnyMode);
  }

  private long R(PlannedTask i, boolean inAnyMode) {
    if (system.admission().isEdf()) {
      return inAnyMode ? i.task().deadline() : i.virtualDeadline();
    }
    long inLoMode = i.responseLo().orElseThrow();
    return inAnyMode ? Math.max(inLoMode, i.responseHi().orElseThrow()) : inLoMode;
  }
}
