package dev.corefit.input.system;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Quantities;
import dev.corefit.input.value.TimeUse;
import dev.corefit.input.value.Value;
import dev.corefit.math.Ratio;
import dev.corefit.model.Release;
import dev.corefit.resolve.TaskDraft;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads when a task's jobs arrive and are due. */
final class TimingReader {
  private static final List<String> NOT_IN_BACKGROUND =
      Words.list(
          "period max_period deadline offset wcet wcet_lo wcet_hi wcet_on criticality in_hi_mode"
              + " priority jitter blocking suspension");

  /** Those that say nothing when they are zero, as the filler of a table does. */
  private static final List<String> DELAYS = Words.list("offset jitter blocking suspension");

  private static final List<String> NEVER =
      Words.list("none no never inf .inf infinite infinity ∞ idle background besteffort");

  private TimingReader() {}

  /** Takes the keys that a background task cannot have out of the fields. */
  static void read(Fields fields, TaskDraft task) {
    if (fields.has("release")) {
      // After an error the task counts as sporadic, so that its period is not held to the tick.
      Release release = fields.get("release").choice(Release.values());
      task.release = Objects.requireNonNullElse(release, Release.SPORADIC);
      if (release == null && !fields.has("period")) {
        fields.excuse("period");
        fields.excuse("wcet");
      }
    }
    if (task.release == Release.BACKGROUND) {
      refuseInBackground(fields);
      return;
    }
    String example = "'period: 10ms', or write 'release: background' if the task has none";
    task.period = time(fields.require("period", example), TimeUse.PERIOD);
    task.deadline = time(fields.get("deadline"), TimeUse.LENGTH);
    task.offset = Quantities.time(fields.get("offset"), TimeUse.DELAY);
    task.maxPeriod = Quantities.time(fields.get("max_period"), TimeUse.PERIOD);
  }

  private static @Nullable Written<Ratio> time(Value value, TimeUse use) {
    if (!value.isGiven() || !NEVER.contains(UserText.fold(UserText.clean(value.raw())))) {
      return Quantities.time(value, use);
    }
    value.reject(
        Code.BAD_NUMBER,
        "is not a time; for a task that takes what time is left, write 'release: background' and"
            + " leave out its period, deadline and wcet");
    return null;
  }

  private static void refuseInBackground(Fields fields) {
    for (String key : NOT_IN_BACKGROUND) {
      Value value = fields.get(key);
      if (value.isGiven() && !(DELAYS.contains(key) && Quantities.isZero(value))) {
        refuse(value, "leave it out, or make the task periodic or sporadic");
      }
      fields.remove(key);
    }
    if (Objects.equals(fields.get("preemptive").asFlag(), false)) {
      refuse(fields.get("preemptive"), "leave it out, and protect shared data with 'uses'");
      fields.remove("preemptive");
    }
    if (Objects.equals(fields.get("external").asFlag(), true)) {
      refuse(fields.get("external"), "if someone else creates it, leave the whole task out");
      fields.remove("external");
    }
  }

  private static void refuse(Value value, String remedy) {
    String complaint =
        "cannot be given for a background task, which runs below all others and only in the time"
            + " that they leave; ";
    value.reject(Code.BAD_BACKGROUND_TASK, complaint + remedy);
  }
}
