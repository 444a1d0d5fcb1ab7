package dev.corefit.model;

import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.Words;
import java.util.List;
import java.util.OptionalLong;

/**
 * Tasks that pass on their latest value: each job reads when it first runs, and writes as it ends.
 *
 * @param tasks their names, from the source on. None is a background task, and each sporadic one
 *     has a {@link Task#maxPeriod}.
 * @param reaction the limit on the time from an event to the first output that reflects it
 * @param age the limit on the time from a sample to the last output made from it
 */
public record Chain(
    String name, List<String> tasks, OptionalLong reaction, OptionalLong age, Origin origin) {
  /** What a limit can be set on. */
  public enum Measure {
    REACTION("reaction", "a reaction time"),
    AGE("age", "a data age");

    public final String key;
    public final String noun;

    Measure(String key, String noun) {
      this.key = key;
      this.noun = noun;
    }
  }

  public Chain {
    tasks = List.copyOf(tasks);
  }

  public boolean hasLimit() {
    return reaction.isPresent() || age.isPresent();
  }

  public OptionalLong limit(Measure measure) {
    return measure == Measure.AGE ? age : reaction;
  }

  public String quoted() {
    return Words.quoted(name);
  }
}
