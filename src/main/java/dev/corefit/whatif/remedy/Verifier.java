package dev.corefit.whatif.remedy;

import dev.corefit.baseline.KeptPlaces;
import dev.corefit.baseline.Lock;
import dev.corefit.checks.Review;
import dev.corefit.model.Pins;
import dev.corefit.model.SystemSpec;
import dev.corefit.plan.Plan;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.trial.Trials;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a changed system would pass: it is valid, admitted, and meets the same checks.
 *
 * @param lock one that must be kept, or null where there is none or it is to be updated
 */
record Verifier(Review review, @Nullable Lock lock, Trials trials) {
  Verifier withoutLock() {
    return new Verifier(review, null, trials);
  }

  Verifier part(int parts) {
    return new Verifier(review, lock, trials.part(parts));
  }

  boolean passes(SystemDraft draft) {
    if (lock != null) {
      return plan(draft) != null;
    }
    SystemSpec system = resolve(draft);
    return system != null
        && review.checksAccept(system, () -> trials.plan(system, Pins.NONE))
        && trials.admits(system, Pins.NONE);
  }

  /** Returns the plan of a draft that {@link #passes}, which takes longer; else null. */
  @Nullable Plan plan(SystemDraft draft) {
    SystemSpec system = resolve(draft);
    if (system == null) {
      return null;
    }
    if (lock == null) {
      return accepted(system, () -> trials.plan(system, Pins.NONE));
    }
    KeptPlaces places = KeptPlaces.of(system, lock);
    Plan plan = accepted(system, () -> trials.plan(places.system(), places.pins()));
    return plan != null && places.moves(plan).isEmpty() ? plan : null;
  }

  private @Nullable Plan accepted(SystemSpec system, Supplier<@Nullable Plan> plan) {
    return review.checksAccept(system, plan) ? plan.get() : null;
  }

  private @Nullable SystemSpec resolve(SystemDraft draft) {
    if (!trials.remain()) {
      return null;
    }
    trials.spend(Trials.STEPS_TO_PREPARE_A_TASK * draft.tasks.size());
    return trials.resolve(draft);
  }
}
