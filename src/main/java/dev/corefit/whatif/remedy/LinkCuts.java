package dev.corefit.whatif.remedy;

import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Budget;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Tick;
import dev.corefit.model.platform.Timer;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.trial.Bisection;
import dev.corefit.trial.Trials;
import dev.corefit.whatif.remedy.Remedy.Category;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Finds the longest period or deadline of a chain's task that lets a failed run pass. */
record LinkCuts(SystemSpec system, SystemDraft draft, Map<String, TaskDraft> tasks) {
  /** In so many equal strides the search walks from the present value to the shortest. */
  private static final int STRIDES = 8;

  /** For a sporadic task it is the longest time between arrivals that counts. */
  @Nullable Remedy period(Task task, Verifier verifier) {
    if (task.isSporadic()) {
      return maxPeriod(task, verifier);
    }
    if (task.external()) {
      return null;
    }
    TaskDraft own = written(task);
    // A deadline that was within the period stays so, as the EDF tests need.
    long bound = own.deadline != null && task.deadline() <= task.period() ? task.deadline() : 0;
    LongFunction<SystemDraft> edit =
        period ->
            draft.withTask(
                own,
                copy -> {
                  copy.period = time(period);
                  copy.deadline = period < bound ? time(period) : own.deadline;
                });
    long found = longest(leastBudget(task), task.period(), periodStep(), edit, verifier);
    String also = found < bound ? ", and its deadline to the same" : "";
    return remedy(Category.PERIOD, task, "period", task.period(), found, also, edit);
  }

  private @Nullable Remedy maxPeriod(Task task, Verifier verifier) {
    LongFunction<SystemDraft> edit =
        gap -> draft.withTask(written(task), copy -> copy.maxPeriod = time(gap));
    long found = longest(task.period(), task.maxPeriod(), step(), edit, verifier);
    String caveat = ", if its events do come that often";
    return remedy(Category.PERIOD, task, "max_period", task.maxPeriod(), found, caveat, edit);
  }

  /** Only under EDF does a deadline bound a link. */
  @Nullable Remedy deadline(Task task, Verifier verifier) {
    LongFunction<SystemDraft> edit =
        deadline -> draft.withTask(written(task), copy -> copy.deadline = time(deadline));
    long found = longest(leastBudget(task), task.deadline(), step(), edit, verifier);
    return remedy(Category.DEADLINE, task, "deadline", task.deadline(), found, "", edit);
  }

  /**
   * Returns the longest multiple of the step, from {@code least} on and below {@code now}, that is
   * found to pass; else 0. One that is too short overloads a core and one too long breaks a limit,
   * so it finds the shortest that the cores can bear, walks down to that, and halves the stride
   * that passes.
   */
  private long longest(
      long least, long now, long step, LongFunction<SystemDraft> edit, Verifier verifier) {
    long lowest = Times.ceilDiv(least, step);
    long present = Times.ceilDiv(now, step);
    Bisection borne =
        new Bisection(
            0,
            present - lowest + 1,
            cut -> verifier.passes(withoutChains(edit.apply((present - cut) * step))));
    long shortest = present - borne.run(verifier.trials());
    long failing = present;
    for (int part = STRIDES - 1; part >= 0; part--) {
      long tried = shortest + (present - shortest) * part / STRIDES;
      if (tried < failing && verifier.passes(edit.apply(tried * step))) {
        Bisection search =
            new Bisection(tried, failing, n -> verifier.passes(edit.apply(n * step)));
        return search.run(verifier.trials()) * step;
      }
      failing = tried;
    }
    return 0;
  }

  private static SystemDraft withoutChains(SystemDraft draft) {
    return draft.with(copy -> copy.chains.clear());
  }

  private static long leastBudget(Task task) {
    return task.budgets().values().stream().mapToLong(Budget::hi).min().orElseThrow();
  }

  private long step() {
    return Trials.budgetStep(system);
  }

  private long periodStep() {
    Tick tick = system.rtos().tick();
    return tick == null || system.rtos().timer() != Timer.TICK
        ? step()
        : Times.lcm(tick.nanos(), system.resolution(), Times.MAX);
  }

  private TaskDraft written(Task task) {
    return Objects.requireNonNull(tasks.get(task.name()));
  }

  private static Written<Ratio> time(long nanos) {
    return Written.of(Ratio.of(nanos, 1));
  }

  private static @Nullable Remedy remedy(
      Category kind,
      Task task,
      String key,
      long now,
      long found,
      String after,
      LongFunction<SystemDraft> edit) {
    if (found == 0) {
      return null;
    }
    Position at = task.origin().at(key);
    String text =
        "shorten the %s of %s from %s to %s%s"
            .formatted(
                key, task.quoted() + Words.at(at), Times.format(now), Times.format(found), after);
    return new Remedy(kind, task, at, text, edit.apply(found));
  }
}
