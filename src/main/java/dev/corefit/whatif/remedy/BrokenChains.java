package dev.corefit.whatif.remedy;

import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.ChainBounds.Link;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import java.util.Comparator;
import java.util.List;

/**
 * The chains whose limits a plan breaks.
 *
 * @param links their tasks, from the dearest link to the cheapest
 */
record BrokenChains(List<Chain> chains, List<Task> links) {
  static BrokenChains of(Plan plan) {
    List<ChainBounds> broken = plan.chains().stream().filter(chain -> chain.excess() > 0).toList();
    return new BrokenChains(
        broken.stream().map(ChainBounds::chain).toList(),
        broken.stream()
            .flatMap(chain -> chain.limited().links().stream())
            .sorted(Comparator.comparingLong(link -> -link.gap() - link.delay()))
            .map(Link::task)
            .distinct()
            .toList());
  }
}
