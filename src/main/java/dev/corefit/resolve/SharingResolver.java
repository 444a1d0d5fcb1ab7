package dev.corefit.resolve;

import dev.corefit.diagnostic.Written;
import dev.corefit.model.Amount;
import dev.corefit.model.Budget;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.resolve.TaskDraft.Counted;
import dev.corefit.resolve.TaskDraft.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Resolves one task's sections and its suspension. */
record SharingResolver(Resolver context, TaskDraft draft) {
  /** A length in cycles is taken on the slowest kind of core that the task has a budget for. */
  List<Section> uses(Map<CoreKind, Budget> budgets) {
    List<Section> uses = new ArrayList<>(0);
    for (Use use : draft.uses) {
      long length = 1;
      for (CoreKind kind : budgets.keySet()) {
        length =
            Math.max(
                length,
                context.rounding.cost(
                    Amount.on(kind, use.sections().length(), context.faults),
                    context.resolution,
                    0));
      }
      uses.add(new Section(use.resource().value(), length, use.sections().count()));
    }
    return uses;
  }

  Suspension suspension() {
    Counted sleeps = draft.suspension;
    if (sleeps == null) {
      return Suspension.NONE;
    }
    Written<Amount> written = sleeps.length();
    long length =
        context.rounding.cost(
            new Written<>(written.value().value(), written), context.resolution, 0);
    return length == 0 ? Suspension.NONE : new Suspension(length, sleeps.count());
  }
}
