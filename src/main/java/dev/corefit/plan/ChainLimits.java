package dev.corefit.plan;

import dev.corefit.analysis.Latency;
import dev.corefit.math.Times;
import dev.corefit.model.Chain.Measure;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.ChainBounds.Latencies;
import dev.corefit.model.ChainBounds.Link;
import dev.corefit.model.SystemSpec;
import dev.corefit.plan.Rejection.CoreReason;
import dev.corefit.plan.Rejection.Reason;
import java.util.ArrayList;
import java.util.List;

/** Bounds a plan's chains, and words each limit that is broken. */
final class ChainLimits {
  private ChainLimits() {}

  /** Every core must have passed. */
  static List<ChainBounds> bounds(SystemSpec system, List<CorePlan> cores) {
    List<ChainBounds> all = new ArrayList<>();
    if (!system.chains().isEmpty()) {
      Latency latency = new Latency(system);
      cores.forEach(core -> latency.with(core.core().index(), core.tasks()));
      system.chains().forEach(chain -> all.add(latency.of(chain)));
    }
    return all;
  }

  static List<CoreReason> broken(List<ChainBounds> chains) {
    List<CoreReason> broken = new ArrayList<>();
    for (ChainBounds bounds : chains) {
      bounds.broken().forEach(measure -> broken.add(reason(bounds, measure)));
    }
    return broken;
  }

  private static CoreReason reason(ChainBounds bounds, Measure measure) {
    Latencies latencies = bounds.limited();
    List<Link> links = latencies.links();
    int dearest = latencies.dearest(measure);
    long most = latencies.cost(dearest, measure);
    Link link = links.get(dearest);
    String to = dearest + 1 < links.size() ? links.get(dearest + 1).task().quoted() : "the output";
    String parts =
        most == link.delay() || link.delay() == 0
            ? ""
            : ": %s between its arrivals, and %s until its value is there"
                .formatted(Times.format(link.gap()), Times.format(link.delay()));
    String text =
        "chain %s has %s of %s in %s mode, past its limit of %s; the link from %s to %s costs most, %s%s"
            .formatted(
                bounds.chain().quoted(),
                measure.noun,
                Times.format(latencies.of(measure)),
                bounds.inAnyMode() == null ? "LO" : "any",
                Times.format(bounds.chain().limit(measure).orElseThrow()),
                link.task().quoted(),
                to,
                Times.format(most),
                parts);
    return new CoreReason(link.core(), new Reason(link.task(), bounds.chain(), text));
  }
}
