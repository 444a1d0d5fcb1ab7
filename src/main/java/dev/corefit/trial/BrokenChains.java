package dev.corefit.trial;

import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.ChainBounds.Link;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Rejection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The chains whose limits a plan breaks. There are none unless all of its cores pass. */
public record BrokenChains(List<ChainBounds> bounds) {
  public static BrokenChains of(Plan plan) {
    Rejection rejection = plan.rejection();
    if (rejection == null) {
      return new BrokenChains(List.of());
    }
    Set<Chain> named = new HashSet<>();
    rejection.misses().forEach(miss -> named.add(miss.reason().chain()));
    return new BrokenChains(
        plan.chains().stream().filter(bounds -> named.contains(bounds.chain())).toList());
  }

  public List<Chain> chains() {
    return bounds.stream().map(ChainBounds::chain).toList();
  }

  /** Returns their tasks, from the dearest link to the cheapest. */
  public List<Task> links() {
    return bounds.stream()
        .flatMap(chain -> chain.limited().links().stream())
        .sorted(Comparator.comparingLong(link -> -link.gap() - link.delay()))
        .map(Link::task)
        .distinct()
        .toList();
  }
}
