package dev.corefit.report.html;

import dev.corefit.data.Data;
import dev.corefit.model.ChainBounds.Link;
import dev.corefit.report.ChainView;
import dev.corefit.report.ChainView.Step;
import java.util.ArrayList;
import java.util.List;

/** Lays a chain out for {@code report-chains.ftlh}, with a lane for each of its cores. */
final class HtmlChain {
  private HtmlChain() {}

  static Data of(ChainView view) {
    List<Link> links = view.links();
    List<Integer> lanes = links.stream().map(Link::core).distinct().sorted().toList();
    List<Data> steps = new ArrayList<>();
    for (Step step : view.steps()) {
      boolean isLast = steps.size() + 1 == links.size();
      Link next = isLast ? step.link() : links.get(steps.size() + 1);
      steps.add(
          new Data()
              .with("task", step.link().task().name())
              .with("criticality", step.link().task().criticality().name())
              .withAny("next", isLast ? null : next.task().name())
              .with("lane", lanes.indexOf(step.link().core()))
              .with("next_lane", lanes.indexOf(next.core()))
              .with("gap_ns", step.gap())
              .with("delay_ns", step.link().delay())
              .with("cost_ns", step.cost())
              .with("dearest", step.isDearest()));
    }
    return new Data()
        .with("name", view.chain().name())
        .with("total", view.total())
        .with("lanes", lanes)
        .with("steps", steps);
  }
}
