package dev.corefit.trial;

import dev.corefit.model.Chain;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The tasks of the chains that have a limit. That one of their cores passes its test is not enough:
 * only {@link Trials#admits} knows whether the limits hold.
 */
public record LimitedChains(Set<String> links) {
  public static LimitedChains of(SystemSpec system) {
    return new LimitedChains(
        system.chains().stream()
            .filter(Chain::hasLimit)
            .flatMap(chain -> chain.tasks().stream())
            .collect(Collectors.toSet()));
  }

  public boolean include(Task task) {
    return links.contains(task.name());
  }

  public boolean includeAny(List<Task> tasks) {
    return !links.isEmpty() && tasks.stream().anyMatch(this::include);
  }
}
