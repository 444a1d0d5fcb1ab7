package dev.corefit.whatif.remedy;

import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Amount;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import dev.corefit.resolve.TaskDraft.Counted;
import dev.corefit.resolve.TaskDraft.Use;
import dev.corefit.trial.Bisection;
import dev.corefit.trial.Trials;
import dev.corefit.whatif.remedy.Remedy.Category;
import dev.corefit.whatif.remedy.Resource.User;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the longest section or suspension that lets a failed run pass. Budgets stay as they are.
 */
record WaitCuts(SystemSpec system, SystemDraft draft, Map<String, TaskDraft> tasks) {
  private static final int MOST_USERS_TRIED = 4;

  /** Shortens one task's section on a resource, or failing that every long one. */
  @Nullable Remedy section(Resource resource, Verifier verifier) {
    List<User> users = resource.users();
    LongFunction<SystemDraft> all = most -> shortened(users, most);
    if (!shortestPasses(resource.longest(), all, verifier)) {
      return null;
    }
    for (User user : users.subList(0, Math.min(users.size(), MOST_USERS_TRIED))) {
      LongFunction<SystemDraft> one = most -> shortened(List.of(user), most);
      long now = user.section().length();
      if (shortestPasses(now, one, verifier)) {
        long most = longest(now, one, verifier);
        String what = "section of " + user.task().quoted() + " on " + resource.quoted();
        return remedy(Category.SECTION, user.task(), what, position(user), now, most, one);
      }
    }
    long most = longest(resource.longest(), all, verifier);
    String text =
        "shorten every section on %s to at most %s"
            .formatted(resource.quoted(), Times.format(most));
    return new Remedy(Category.SECTION, Position.NONE, text, all.apply(most));
  }

  @Nullable Remedy suspension(Task task, Verifier verifier) {
    TaskDraft written = written(task);
    Counted sleeps = Objects.requireNonNull(written.suspension);
    LongFunction<SystemDraft> edit =
        most -> draft.withTask(written, copy -> copy.suspension = lasting(sleeps, most));
    long now = task.suspension().length();
    if (!shortestPasses(now, edit, verifier)) {
      return null;
    }
    long most = longest(now, edit, verifier);
    String what = "suspension of " + task.quoted();
    return remedy(Category.SUSPENSION, task, what, sleeps.length().position(), now, most, edit);
  }

  private boolean shortestPasses(long now, LongFunction<SystemDraft> edit, Verifier verifier) {
    long step = Trials.budgetStep(system);
    return step < now && verifier.passes(edit.apply(step));
  }

  /** Takes it on trust that the shortest length passes, and that the present one does not. */
  private long longest(long now, LongFunction<SystemDraft> edit, Verifier verifier) {
    long step = Trials.budgetStep(system);
    Bisection search =
        new Bisection(1, Times.ceilDiv(now, step), n -> verifier.passes(edit.apply(n * step)));
    return search.run(verifier.trials()) * step;
  }

  private SystemDraft shortened(List<User> users, long most) {
    return draft.with(
        copy -> {
          for (User user : users) {
            if (user.section().length() > most) {
              TaskDraft written = written(user.task());
              Use old = use(user);
              Use cut = new Use(old.resource(), lasting(old.sections(), most));
              List<Use> uses =
                  written.uses.stream().map(use -> use.equals(old) ? cut : use).toList();
              copy.tasks.set(draft.tasks.indexOf(written), written.with(task -> task.uses = uses));
            }
          }
        });
  }

  private static Counted lasting(Counted old, long length) {
    return new Counted(Written.of(new Amount(Ratio.of(length, 1), false)), old.count());
  }

  private Position position(User user) {
    return use(user).sections().length().position();
  }

  private Use use(User user) {
    return written(user.task()).uses.stream()
        .filter(use -> use.resource().value().equals(user.section().resource()))
        .findFirst()
        .orElseThrow();
  }

  private TaskDraft written(Task task) {
    return Objects.requireNonNull(tasks.get(task.name()));
  }

  private static Remedy remedy(
      Category kind,
      Task task,
      String what,
      Position at,
      long now,
      long most,
      LongFunction<SystemDraft> edit) {
    String text =
        "shorten the %s by %s, from %s to %s"
            .formatted(
                what + Words.at(at),
                Times.format(now - most),
                Times.format(now),
                Times.format(most));
    return new Remedy(kind, task, at, text, edit.apply(most));
  }
}
