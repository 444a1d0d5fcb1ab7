package dev.corefit.report.json;

import dev.corefit.data.Data;
import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds.Latencies;
import dev.corefit.model.ChainBounds.Link;
import dev.corefit.model.Degraded;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.report.ChainView;
import dev.corefit.report.HiModeTable;
import java.util.ArrayList;
import java.util.List;

/** The keys of the JSON report on arrivals, on what LO tasks keep, and on chains. */
final class TimingJson {
  private TimingJson() {}

  static Data addTo(Data json, Task task, Core core) {
    Degraded kept = task.inHiMode();
    if (kept != null) {
      long budget = HiModeTable.budget(task, core);
      json.with("in_hi_mode", new Data().with("every", kept.every()).with("wcet_ns", budget));
    }
    return json.withAny("offset_ns", task.offset() == 0 ? null : task.offset())
        .withAny("max_period_ns", task.maxPeriod() == 0 ? null : task.maxPeriod());
  }

  static Data chain(ChainView view) {
    Chain chain = view.chain();
    Latencies inLoMode = view.bounds().inLoMode();
    Latencies inAnyMode = view.bounds().inAnyMode();
    List<Data> links = new ArrayList<>();
    for (Link link : inLoMode.links()) {
      Link any = inAnyMode == null ? null : inAnyMode.links().get(links.size());
      links.add(
          new Data()
              .with("task", link.task().name())
              .with("core", link.core())
              .with("gap_lo_ns", link.gap())
              .with("delay_lo_ns", link.delay())
              .withAny("gap_ns", any == null ? null : any.gap())
              .withAny("delay_ns", any == null ? null : any.delay()));
    }
    return new Data()
        .with("name", chain.name())
        .with("reaction_lo_ns", inLoMode.reaction())
        .with("age_lo_ns", inLoMode.age())
        .withAny("reaction_ns", inAnyMode == null ? null : inAnyMode.reaction())
        .withAny("age_ns", inAnyMode == null ? null : inAnyMode.age())
        .withAny("reaction_limit_ns", chain.reaction())
        .withAny("age_limit_ns", chain.age())
        .with("within_limits", view.bounds().broken().isEmpty())
        .with("dropped", view.dropped())
        .with("links", links);
  }
}
