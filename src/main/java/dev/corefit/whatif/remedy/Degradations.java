package dev.corefit.whatif.remedy;

import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Amount;
import dev.corefit.model.Mode;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.resolve.TaskDraft.InHiMode;
import dev.corefit.trial.Bisection;
import dev.corefit.trial.LimitedChains;
import dev.corefit.trial.Trials;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the most that a LO task can keep in HI mode, with a failed run passing. */
record Degradations(SystemSpec system, SystemDraft draft, Task task, TaskDraft written) {
  /** A task that keeps fewer releases than one in so many is as good as dropped. */
  private static final int MOST_EVERY = 1000;

  /** Takes a core of each kind to try. */
  @Nullable Remedy smaller(List<Core> cores, Verifier verifier) {
    for (Core core : cores) {
      Remedy remedy = smallerOn(core, verifier);
      if (remedy != null) {
        return remedy;
      }
    }
    return null;
  }

  private @Nullable Remedy smallerOn(Core core, Verifier verifier) {
    long step = Trials.budgetStep(system);
    long now = Objects.requireNonNull(task.service(Mode.HI, core)).budget();
    long least = Times.ceilDiv(Math.max(1, Trials.leastBudget(written, core)), step);
    if (least * step >= now || !verifier.passes(withWcet(core, least * step))) {
      return null;
    }
    Bisection search =
        new Bisection(
            least, Times.ceilDiv(now, step), n -> verifier.passes(withWcet(core, n * step)));
    long wcet = search.run(verifier.trials()) * step;
    String time = Times.format(wcet);
    String entry = isByType() ? core.kind().type() + ": " + time : "wcet: " + time;
    String where = isByType() ? "the 'wcet_on' of the " : "the ";
    String text = "set '%s' in %s'in_hi_mode' of %s, which now keeps %s a job";
    return remedy(text.formatted(entry, where, whose(), Times.format(now)), withWcet(core, wcet));
  }

  /** Doubles {@code every} until it passes: the largest may break the limit of a chain. */
  @Nullable Remedy rarer(Verifier verifier) {
    int now = kept().every().value();
    long most = Math.min(MOST_EVERY, Times.MAX / Math.max(task.period(), task.maxPeriod()));
    for (long failing = now; failing < most; failing *= 2) {
      long passing = Math.min(2 * failing, most);
      if (verifier.passes(withEvery(passing))) {
        Bisection fewer =
            new Bisection(0, passing - failing, n -> verifier.passes(withEvery(passing - n)));
        long every = passing - fewer.run(verifier.trials());
        String text = "set 'every: %s' in the 'in_hi_mode' of %s, which now keeps %s";
        String kept = now == 1 ? "every release" : "one release in " + now;
        return remedy(text.formatted(every, whose(), kept), withEvery(every));
      }
    }
    return null;
  }

  /** Not for a task of a limited chain, whose limits would then hold in LO mode only. */
  @Nullable Remedy dropped(Verifier verifier) {
    SystemDraft changed = with(null);
    return !LimitedChains.of(system).include(task) && verifier.passes(changed)
        ? remedy("remove 'in_hi_mode' from " + whose() + ", so that HI mode drops it", changed)
        : null;
  }

  private InHiMode kept() {
    return Objects.requireNonNull(written.inHiMode);
  }

  private boolean isByType() {
    return kept().wcet() == null && (written.wcetOn != null || !kept().wcetOn().isEmpty());
  }

  private SystemDraft withWcet(Core core, long nanos) {
    Written<Amount> wcet = Written.of(new Amount(Ratio.of(nanos, 1), false));
    if (!isByType()) {
      return with(new InHiMode(kept().every(), wcet, Map.of()));
    }
    Map<String, Written<Amount>> byType = new LinkedHashMap<>(kept().wcetOn());
    byType.put(core.kind().type(), wcet);
    return with(new InHiMode(kept().every(), null, byType));
  }

  private SystemDraft withEvery(long every) {
    return with(new InHiMode(Written.of((int) every), kept().wcet(), kept().wcetOn()));
  }

  private SystemDraft with(@Nullable InHiMode other) {
    return draft.withTask(written, copy -> copy.inHiMode = other);
  }

  private Position position() {
    return task.origin().at("in_hi_mode");
  }

  private String whose() {
    return task.quoted() + Words.at(position());
  }

  private Remedy remedy(String text, SystemDraft changed) {
    return new Remedy(Remedy.Category.DEGRADED, task, position(), text, changed);
  }
}
