package dev.corefit.checks;

import dev.corefit.diagnostic.Words;
import dev.corefit.model.Budget;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import java.util.ArrayList;
import java.util.List;

/**
 * What a system's tasks ask of the firmware, which decides what is said about it.
 *
 * @param modes whether the verdict rests on enforced budgets and the mode switch
 * @param degrades whether some LO task goes on in HI mode
 * @param queues whether some deadline is past its period
 */
public record Features(
    boolean edf,
    boolean modes,
    boolean sections,
    boolean nonPreemptive,
    boolean sleeps,
    boolean external,
    boolean degrades,
    boolean queues,
    boolean offsets,
    boolean background) {

  public static Features of(SystemSpec system) {
    boolean edf = system.admission().isEdf();
    boolean modes = edf;
    boolean nonPreemptive = false;
    boolean sleeps = false;
    boolean degrades = false;
    boolean queues = false;
    boolean offsets = false;
    boolean background = false;
    for (Task task : system.tasks()) {
      modes |= !task.isHi() && !task.isBackground();
      for (Budget budget : task.budgets().values()) {
        modes |= budget.lo() != budget.hi();
      }
      nonPreemptive |= !task.preemptive();
      sleeps |= task.suspension().count() > 0;
      degrades |= task.inHiMode() != null;
      queues |= task.deadline() > task.period();
      offsets |= task.offset() > 0;
      background |= task.isBackground();
    }
    return new Features(
        edf,
        modes,
        system.hasResources(),
        nonPreemptive,
        sleeps,
        system.hasExternalTasks(),
        degrades,
        queues,
        offsets,
        background);
  }

  /** Returns whether a job can wait for a reason other than a given {@code blocking}. */
  public boolean derivesWaiting() {
    return sections || nonPreemptive || sleeps;
  }

  /** Returns what the monitor does for the system, such as {@code enforces budgets and ...}. */
  public String duties() {
    List<String> duties = new ArrayList<>();
    if (edf) {
      duties.add("orders jobs by deadline");
    }
    if (modes) {
      duties.addAll(List.of("enforces budgets", "switches modes"));
    }
    if (degrades) {
      duties.add("degrades the LO tasks that HI mode keeps");
    }
    if (queues) {
      duties.add("queues jobs");
    }
    if (sections) {
      duties.add("runs sections at their ceilings");
    }
    if (nonPreemptive) {
      duties.add("keeps other jobs from preempting a non-preemptive one");
    }
    return Words.allOf(duties);
  }
}
