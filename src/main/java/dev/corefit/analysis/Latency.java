package dev.corefit.analysis;

import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.ChainBounds.Latencies;
import dev.corefit.model.ChainBounds.Link;
import dev.corefit.model.Mode;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The latencies of chains (Davare et al., DAC 2007; Dürr et al., 2019), from the response times of
 * cores that have passed. docs/chains.md has the argument. {@link Mode#HI} stands for any mode.
 */
public final class Latency {
  /** {@code canBeOvertaken} says that less urgent jobs may run while its own is pending. */
  private record Placed(PlannedTask planned, int core, boolean canBeOvertaken) {}

  private final SystemSpec system;
  private final Map<String, Placed> byName = new HashMap<>();

  public Latency(SystemSpec system) {
    this.system = system;
  }

  /** Adds a core's tasks, most urgent first. */
  public Latency with(int core, List<PlannedTask> tasks) {
    int firstToSleep = Integer.MAX_VALUE;
    for (PlannedTask planned : tasks) {
      if (planned.task().suspension().count() > 0 || planned.task().blocking() > 0) {
        firstToSleep = Math.min(firstToSleep, planned.rank());
      }
    }
    for (PlannedTask planned : tasks) {
      byName.put(planned.task().name(), new Placed(planned, core, planned.rank() >= firstToSleep));
    }
    return this;
  }

  /** Takes a chain whose tasks' cores have all been added. */
  public ChainBounds of(Chain chain) {
    boolean isKept = chain.tasks().stream().allMatch(name -> placed(name).planned.task().isKept());
    return new ChainBounds(
        chain, latencies(chain, Mode.LO), isKept ? latencies(chain, Mode.HI) : null);
  }

  /** Returns the sum of the delays of those of a chain's tasks whose cores have been added. */
  public long delays(Chain chain, Mode mode) {
    long sum = 0;
    for (int i = 0; i < chain.tasks().size(); i++) {
      sum += byName.containsKey(chain.tasks().get(i)) ? delay(chain, i, mode) : 0;
    }
    return sum;
  }

  private Latencies latencies(Chain chain, Mode mode) {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < chain.tasks().size(); i++) {
      Placed own = placed(chain.tasks().get(i));
      Task task = own.planned.task();
      links.add(new Link(task, own.core, task.longestGap(mode), delay(chain, i, mode)));
    }
    return new Latencies(links);
  }

  /** A less urgent reader on the same core cannot begin while the writer's job is pending. */
  private long delay(Chain chain, int i, Mode mode) {
    Placed own = placed(chain.tasks().get(i));
    PlannedTask writer = own.planned;
    Placed next = i + 1 < chain.tasks().size() ? byName.get(chain.tasks().get(i + 1)) : null;
    if (system.admission().isEdf()) {
      return mode == Mode.LO ? writer.virtualDeadline() : writer.task().deadline();
    }
    if (waitsFor(next, own)) {
      return writer.task().jitter() + system.overheads().releaseJitter();
    }
    long deadline = writer.task().deadline();
    long inLoMode = writer.responseLo().orElse(deadline);
    return mode == Mode.LO ? inLoMode : Math.max(inLoMode, writer.responseHi().orElse(deadline));
  }

  private static boolean waitsFor(@Nullable Placed reader, Placed writer) {
    return reader != null
        && reader.core == writer.core
        && reader.planned.rank() > writer.planned.rank()
        && !writer.canBeOvertaken;
  }

  private Placed placed(String name) {
    Placed placed = byName.get(name);
    if (placed == null) {
      throw new IllegalArgumentException("task " + name + " has no core");
    }
    return placed;
  }
}
