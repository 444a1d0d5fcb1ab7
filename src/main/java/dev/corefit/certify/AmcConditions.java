package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;

import dev.corefit.model.Mode;
import dev.corefit.model.PlannedTask;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Holds each task of a core to {@link Amc}, with the tasks above it and the blocking from below.
 *
 * @param tasks most urgent first
 */
record AmcConditions(
    List<Charged> tasks,
    List<Charged> background,
    long Z,
    Map<List<?>, Term> interference,
    boolean isMax) {
  /** Goes down the priorities; {@code above} gains the tasks of each before any is checked. */
  void certify(Map<String, Witness> witnesses) {
    Map<List<?>, Term> above = new LinkedHashMap<>(interference);
    List<Term> preempting = new ArrayList<>(interference.values());
    Set<String> usedAbove = new HashSet<>();
    List<Charged> blockers = new ArrayList<>(tasks);
    blockers.addAll(background);
    blockers.removeIf(task -> task.unbroken() == 0);
    int added = 0;
    for (Charged task : tasks) {
      PlannedTask claim = task.claim();
      for (; added < tasks.size() && tasks.get(added).claim().rank() <= claim.rank(); added++) {
        Charged next = tasks.get(added);
        next.term().addTo(above, 1);
        for (Charged.Section section : next.sections()) {
          usedAbove.add(section.resource());
        }
        if (next.claim().task().external()) {
          preempting.add(next.term());
        }
      }
      long loB = task.B() + B(claim, Mode.LO, blockers, usedAbove);
      long hiB = task.B() + B(claim, Mode.HI, blockers, usedAbove);
      require(
          task.B() + claim.waiting().blocking() == (task.term().hi() > 0 ? hiB : loB),
          claim.task(),
          "its blocking is as reported");
      task.term().addTo(above, -1);
      Amc amc = new Amc(claim, task.term(), Z, loB, hiB, List.copyOf(above.values()), isMax);
      task.term().addTo(above, 1);
      Witness witness = witnesses.get(claim.task().name());
      boolean isPreemptive = claim.task().preemptive();
      if (isPreemptive
          && task.term().D() <= task.term().T()
          && witness instanceof Witness.Windows windows) {
        amc.certify(windows);
      } else if (witness instanceof Witness.Jobs jobs) {
        new BusyPeriod(amc, isPreemptive ? Long.MAX_VALUE : task.P(), preempting).certify(jobs);
      } else {
        require(false, claim.task(), "it has a bound");
      }
    }
  }

  /**
   * B = the longest non-preemptive job below the task, or the largest x among the tasks below and
   * all LO and background tasks, on a resource that is global or used at or above it (Gai, Lipari
   * and Di Natale, RTSS 2001). No job blocks for longer than its budget.
   */
  private static long B(PlannedTask of, Mode mode, List<Charged> blockers, Set<String> usedAbove) {
    long B = 0;
    for (Charged j : blockers) {
      long C = j.isBackground() ? Long.MAX_VALUE : mode == Mode.LO ? j.term().lo() : j.term().top();
      boolean isBelow = j.claim().rank() > of.rank();
      if (isBelow && !j.claim().task().preemptive()) {
        B = Math.max(B, C);
      }
      for (Charged.Section section : j.sections()) {
        if ((isBelow || !j.term().isHi())
            && (section.isGlobal() || usedAbove.contains(section.resource()))) {
          B = Math.max(B, Math.min(section.x(), C));
        }
      }
    }
    return B;
  }
}
