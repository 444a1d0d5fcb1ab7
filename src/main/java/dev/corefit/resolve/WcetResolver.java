package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Amount;
import dev.corefit.model.Budget;
import dev.corefit.model.Criticality;
import dev.corefit.model.Release;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.resolve.TaskDraft.Wcet;
import dev.corefit.resolve.TaskResolver.PendingTask;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns one task's {@code wcet} or {@code wcet_on} into a budget for each kind of core. */
record WcetResolver(Resolver context, PendingTask task, Faults faults) {
  private static final Written<Ratio> A_DAY = Written.of(Ratio.of(Times.MAX, 1));

  /** Returns the budgets, which are incomplete if there is an error. */
  Map<CoreKind, Budget> budgets() {
    Map<CoreKind, Budget> budgets = new HashMap<>();
    TaskDraft draft = task.draft;
    Board board = context.board;
    if (draft.release == Release.BACKGROUND && board != null) {
      for (CoreKind kind : board.kinds(Task.ANY_CORE)) {
        budgets.put(kind, new Budget(1, 1));
        task.roomForSections.put(kind, A_DAY);
      }
    } else if (draft.wcet != null) {
      add(budgets, draft.wcet, Task.ANY_CORE);
    } else if (draft.wcetOn != null) {
      draft.wcetOn.forEach(
          (type, wcet) -> add(budgets, wcet, board == null ? 0 : board.coresOf(Set.of(type))));
      if (board != null
          && task.cores != 0
          && (board.coresOf(draft.wcetOn.keySet()) & task.cores) == 0) {
        String limit = draft.cores != Task.ANY_CORE ? "its 'cores'" : "its file's allowance";
        faults.error(
            Code.NO_USABLE_CORE,
            draft.origin.at("wcet_on"),
            "wcet_on names no type of the cores that %s may use; add one%s",
            draft.title(),
            task.cores == Task.ANY_CORE ? "" : ", or widen " + limit);
      }
    }
    return budgets;
  }

  /** Adds a budget for those of the given cores that the task can end up on. */
  private void add(Map<CoreKind, Budget> budgets, Wcet wcet, long cores) {
    Amount lo = wcet.lo().value();
    Amount hi = wcet.hi().value();
    Board board = context.board;
    boolean comparable = lo.inCycles() == hi.inCycles();
    if ((comparable && !agree(wcet, lo.value(), hi.value())) || board == null || task.cores == 0) {
      return;
    }
    List<CoreKind> kinds = board.kinds(cores & task.possibleCores);
    if (kinds.size() > 1 && !servesAll(wcet, board.types(cores & task.possibleCores))) {
      return;
    }
    // Where constraints leave no core at all, the planner's error says which.
    if (kinds.isEmpty()) {
      kinds = board.kinds(board.kinds(cores).size() > 1 ? cores & task.cores : cores);
    }
    for (CoreKind kind : kinds) {
      Written<Ratio> exactLo = Amount.on(kind, wcet.lo(), faults);
      Written<Ratio> exactHi = Amount.on(kind, wcet.hi(), faults);
      if (exactLo != null
          && exactHi != null
          && (comparable || agree(wcet, exactLo.value(), exactHi.value()))) {
        budgets.put(kind, new Budget(rounded(exactLo), rounded(exactHi)));
        task.roomForSections.put(kind, exactHi);
      }
    }
  }

  private long rounded(Written<Ratio> time) {
    return Math.max(1, context.rounding.cost(time, context.resolution, 0));
  }

  private boolean agree(Wcet wcet, Ratio lo, Ratio hi) {
    int order = hi.compareTo(lo);
    if (order < 0) {
      String complaint = "is below %s; raise it, or swap the two";
      faults.reject(wcet.hi(), Code.HI_BELOW_LO, complaint, wcet.lo().describe());
    } else if (order > 0 && task.draft.external) {
      String complaint =
          "differs from %s, but nothing monitors an external task; give one budget, the larger";
      faults.reject(wcet.hi(), Code.BAD_EXTERNAL_TASK, complaint, wcet.lo().describe());
    } else if (order > 0 && task.draft.criticality == Criticality.LO) {
      String complaint = "differs from %s, but a LO task has one budget; give one, or make it HI";
      faults.reject(wcet.hi(), Code.LO_TASK_TWO_BUDGETS, complaint, wcet.lo().describe());
    } else {
      return true;
    }
    return false;
  }

  /** Returns whether one WCET holds for several kinds: in cycles, for one type at any clock. */
  private boolean servesAll(Wcet wcet, List<String> types) {
    if (types.size() == 1 && wcet.lo().value().inCycles() && wcet.hi().value().inCycles()) {
      return true;
    }
    String cores =
        types.size() == 1
            ? "cores with different clocks; give it in cycles"
            : "unlike cores (" + Words.allOf(types) + "); give one for each type with 'wcet_on'";
    String message = "%s has one WCET for %s, or confine the task with 'cores'";
    faults.error(Code.UNLIKE_CORES, wcet.lo().position(), message, task.draft.title(), cores);
    return false;
  }
}
