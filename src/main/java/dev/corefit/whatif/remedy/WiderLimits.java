package dev.corefit.whatif.remedy;

import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Chain;
import dev.corefit.model.Chain.Measure;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.SystemSpec;
import dev.corefit.plan.Plan;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.SystemDraft.ChainDraft;
import dev.corefit.trial.Bisection;
import dev.corefit.trial.Trials;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least limits of chains that let a failed run pass.
 *
 * @param attempt the bounds that the failed run shows, if any
 */
record WiderLimits(SystemSpec system, SystemDraft draft, List<ChainBounds> attempt) {
  /** One limit of the chain with this index, and its present value. */
  private record Limit(int chain, Measure measure, long now) {
    long in(List<ChainBounds> bounds) {
      return bounds.get(chain).limited().of(measure);
    }
  }

  /**
   * Plans without the limits of these chains, sets each to what that plan needs, and then lowers
   * one after another.
   */
  @Nullable Remedy find(List<Chain> chains, Verifier verifier) {
    Map<Limit, Long> values = new LinkedHashMap<>();
    for (Chain chain : chains) {
      int index = system.chains().indexOf(chain);
      for (Measure measure : Measure.values()) {
        chain
            .limit(measure)
            .ifPresent(now -> values.put(new Limit(index, measure, now), Times.MAX));
      }
    }
    Plan unlimited = verifier.plan(with(values));
    if (unlimited == null) {
      return null;
    }
    long step = Trials.budgetStep(system);
    List<ChainBounds> bounds = unlimited.chains();
    values.replaceAll(
        (limit, old) -> {
          long needed = limit.in(bounds);
          return needed <= limit.now ? limit.now : Times.roundUp(needed, step);
        });
    if (!verifier.passes(with(values))) {
      return null;
    }
    for (Limit limit : List.copyOf(values.keySet())) {
      values.put(limit, least(limit, values, verifier));
    }
    values.entrySet().removeIf(entry -> entry.getValue() == entry.getKey().now);
    return values.isEmpty() ? null : remedy(values);
  }

  /** Searches over the number of steps taken off a value that passes. */
  private long least(Limit limit, Map<Limit, Long> values, Verifier verifier) {
    long step = Trials.budgetStep(system);
    long passing = Objects.requireNonNull(values.get(limit));
    long toPresent = Times.ceilDiv(passing - limit.now, step);
    // The search for a placement is not exact, so halving alone can miss what the run has shown.
    long toShown = attempt.isEmpty() ? 0 : Math.floorDiv(passing - limit.in(attempt), step);
    Map<Limit, Long> tried = new LinkedHashMap<>(values);
    Bisection search =
        new Bisection(
            0,
            toPresent + 1,
            steps -> {
              tried.put(limit, Math.max(limit.now, passing - steps * step));
              return verifier.passes(with(tried));
            },
            toShown,
            Math.max(0, toShown) + 1,
            toPresent);
    return Math.max(limit.now, passing - search.run(verifier.trials()) * step);
  }

  private SystemDraft with(Map<Limit, Long> values) {
    return draft.with(
        copy ->
            values.forEach(
                (limit, value) -> {
                  ChainDraft old = copy.chains.get(limit.chain);
                  Written<Ratio> time = Written.of(Ratio.of(value, 1));
                  copy.chains.set(
                      limit.chain,
                      new ChainDraft(
                          old.name(),
                          old.tasks(),
                          limit.measure == Measure.AGE ? old.reaction() : time,
                          limit.measure == Measure.AGE ? time : old.age(),
                          old.origin()));
                }));
  }

  private Remedy remedy(Map<Limit, Long> values) {
    List<String> parts = new ArrayList<>();
    values.forEach(
        (limit, value) ->
            parts.add(
                "the '%s' of chain %s from %s to %s"
                    .formatted(
                        limit.measure.key,
                        system.chains().get(limit.chain).quoted() + Words.at(position(limit)),
                        Times.format(limit.now),
                        Times.format(value))));
    Position at = position(values.keySet().iterator().next());
    return new Remedy(Remedy.Category.LIMIT, at, "raise " + Words.allOf(parts), with(values));
  }

  private Position position(Limit limit) {
    return system.chains().get(limit.chain).origin().at(limit.measure.key);
  }
}
