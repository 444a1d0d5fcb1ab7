package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Amount;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.resolve.TaskDraft.Counted;
import dev.corefit.resolve.TaskDraft.Use;
import dev.corefit.resolve.TaskResolver.PendingTask;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Resolves one task's sections and its suspension. */
record SharingResolver(Resolver context, PendingTask task) {
  /**
   * Returns the sections, which are incomplete if there is an error. A length in cycles is taken on
   * the slowest kind of core that the task can end up on.
   */
  List<Section> uses() {
    List<Use> uses = task.draft.uses;
    if (uses.isEmpty() || context.board == null) {
      return List.of();
    }
    long[] lengths = new long[uses.size()];
    List<CoreKind> kinds = task.kinds(context.board);
    for (CoreKind kind : kinds) {
      List<Written<Ratio>> exact = new ArrayList<>();
      for (Use use : uses) {
        Written<Ratio> length = Amount.on(kind, use.sections().length(), context.faults);
        if (length != null) {
          long rounded = context.rounding.cost(length, context.resolution, 0);
          lengths[exact.size()] = Math.max(lengths[exact.size()], rounded);
          exact.add(length);
        }
      }
      if (exact.size() < uses.size() || !fit(exact, kind, kinds.size() > 1)) {
        return List.of();
      }
    }
    List<Section> sections = new ArrayList<>();
    for (Use use : uses) {
      long length = Math.max(1, lengths[sections.size()]);
      sections.add(new Section(use.resource().value(), length, use.sections().count()));
    }
    return sections;
  }

  /** Compares before rounding, so that the resolution can neither hide a fault nor make one. */
  private boolean fit(List<Written<Ratio>> lengths, CoreKind kind, boolean nameTheKind) {
    Written<Ratio> budget = Objects.requireNonNull(task.roomForSections.get(kind));
    TaskDraft draft = task.draft;
    String limit = budget.describe() + (nameTheKind ? " on " + kind.type() : "");
    String remedy = "since sections are part of it; shorten %s, or raise the budget";
    List<Ratio> totals = new ArrayList<>();
    boolean eachFits = true;
    for (Use use : draft.uses) {
      Written<Ratio> length = lengths.get(totals.size());
      totals.add(length.value().multiply(Ratio.of(use.sections().count(), 1)));
      if (length.value().exceeds(budget.value())) {
        eachFits = false;
        context.faults.reject(
            length,
            Code.SECTION_PAST_BUDGET,
            "on %s must fit into the task's budget, %s, " + remedy,
            UserText.quote(use.resource().value()),
            limit,
            "it");
      }
    }
    Ratio total = Ratio.sum(totals);
    if (eachFits && total.exceeds(budget.value())) {
      BigInteger nanos = total.ceil();
      context.faults.error(
          Code.SECTION_PAST_BUDGET,
          draft.origin.at("uses"),
          "the sections of %s take %s in all, and must fit into its budget, %s, " + remedy,
          draft.title(),
          nanos.bitLength() < Long.SIZE ? Times.format(nanos.longValue()) : "years",
          limit,
          "them");
    }
    return !total.exceeds(budget.value());
  }

  Suspension suspension() {
    Counted sleeps = task.draft.suspension;
    if (sleeps == null) {
      return Suspension.NONE;
    }
    Written<Ratio> exact = new Written<>(sleeps.length().value().value(), sleeps.length());
    if (!task.draft.preemptive && !task.draft.external && exact.value().exceeds(Ratio.ZERO)) {
      String message =
          "%s has a suspension and 'preemptive: false', but a job that sleeps gives up its core;"
              + " keep one of the two, and protect what must not be interrupted with 'uses'";
      context.faults.error(
          Code.CONFLICTING_KEYS, task.draft.origin.at("suspension"), message, task.draft.title());
    }
    long length = context.rounding.cost(exact, context.resolution, 0);
    return length == 0 ? Suspension.NONE : new Suspension(length, sleeps.count());
  }
}
