package dev.corefit.model;

import dev.corefit.diagnostic.Named;
import dev.corefit.math.Times;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The schedulability test that each core must pass, and all that differs between the tests. */
public enum Admission implements Named {
  AMC_MAX(false, Feature.values()),
  AMC_RTB(false, Feature.values()),
  EDF_VD(true, Feature.JITTER),
  EY(true, Feature.JITTER),
  ECDF(true, Feature.JITTER);

  /** A task's key that only some tests can account for. The others refuse it. */
  public enum Feature implements Named {
    PRIORITY,
    JITTER,
    BLOCKING,
    PREEMPTIVE,
    EXTERNAL,
    /** Only one past the period. */
    DEADLINE,
    IN_HI_MODE;

    public String key() {
      return id().replace('-', '_');
    }

    /** Returns the task's value as a file would spell it, or null if it does not use the key. */
    public @Nullable String valueIn(Task task) {
      return switch (this) {
        case PRIORITY ->
            task.priority() == null || task.external() ? null : task.priority().toString();
        case JITTER -> task.jitter() == 0 ? null : Times.format(task.jitter());
        case BLOCKING -> task.blocking() == 0 ? null : Times.format(task.blocking());
        case PREEMPTIVE -> task.preemptive() ? null : "false";
        case EXTERNAL -> task.external() ? "true" : null;
        case DEADLINE ->
            task.deadline() > task.period()
                ? Times.format(task.deadline()) + " (past its period)"
                : null;
        case IN_HI_MODE -> task.inHiMode() == null ? null : "set";
      };
    }
  }

  private final boolean isEdf;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Feature> features;

  Admission(boolean isEdf, Feature... features) {
    this.isEdf = isEdf;
    this.features = List.of(features);
  }

  /** Returns whether the run time orders jobs by deadline rather than by fixed priority. */
  public boolean isEdf() {
    return isEdf;
  }

  public boolean takes(Feature feature) {
    return features.contains(feature);
  }

  /** Returns what the task uses and this test cannot account for. */
  public List<Feature> refuses(Task task) {
    List<Feature> refused = new ArrayList<>(0);
    for (Feature feature : Feature.values()) {
      if (!takes(feature) && feature.valueIn(task) != null) {
        refused.add(feature);
      }
    }
    return refused;
  }
}
