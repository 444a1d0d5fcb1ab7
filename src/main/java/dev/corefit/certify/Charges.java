package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;

import dev.corefit.math.Times;
import dev.corefit.model.Degraded;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns the tasks of a placement into the terms of the inequalities. It charges the overheads as
 * docs/analysis.md argues, and the resources and sleeps as docs/resources.md does.
 */
final class Charges {
  /** The time that is lost once in every window. */
  final long Z;

  private final SystemSpec system;
  private final List<List<Task>> placement;
  private final long cs;
  private final long mon;
  private final long sup;
  private final long d;
  private final long tick;

  /** Raising a job and lowering it again, which only an external task makes necessary. */
  private final long raise;

  /** For each resource that several cores use, H on each of those cores. */
  private final Map<String, Map<Integer, Long>> H = new HashMap<>();

  /** Takes the tasks of each core of the board. */
  Charges(SystemSpec system, List<List<Task>> placement) {
    Overheads overheads = system.chargedOverheads();
    this.system = system;
    this.placement = placement;
    cs = overheads.contextSwitch();
    mon = overheads.monitor();
    sup = overheads.supervisor();
    d = overheads.overrunDelay();
    tick = overheads.tick();
    Z = overheads.releaseJitter() + (system.needsMonitor() ? sup : 0);
    raise = system.hasExternalTasks() ? 2 * sup : 0;
    if (system.hasResources()) {
      findHolds();
    }
  }

  private void findHolds() {
    for (int core = 0; core < placement.size(); core++) {
      for (Task task : placement.get(core)) {
        for (Section use : task.uses()) {
          H.computeIfAbsent(use.resource(), r -> new HashMap<>())
              .merge(core, L(task, use), Math::max);
        }
      }
    }
    H.values().removeIf(cores -> cores.size() == 1);
    require(H.isEmpty() || system.board().smp(), "no resource is shared between kernels");
    for (Core core : system.board().cores()) {
      List<Term> above = new ArrayList<>(interference(core).values());
      for (Task task : placement.get(core.index())) {
        if (task.external()) {
          long J = task.suspension().count() > 0 ? task.deadline() : task.jitter();
          long C = task.budgetOn(core).hi() + 2 * (cs + mon) + sleep(task, 0);
          above.add(Term.interference(task.period(), J, C));
        }
      }
      for (Map<Integer, Long> cores : H.values()) {
        cores.computeIfPresent(core.index(), (index, L) -> hold(L, above));
      }
    }
  }

  /** H = L + I(H): interrupts and external tasks lengthen a section that others wait for. */
  private long hold(long L, List<Term> above) {
    long hold = 0;
    for (long next = L; next > hold; ) {
      require(next <= Times.MAX, "a section that other cores wait for ends");
      hold = next;
      next = L + Z;
      for (Term j : above) {
        next = Amc.plus(next, j.N(hold), j.lo());
      }
    }
    return hold;
  }

  /** A section's length, with its take and give. A dropped job is always raised for it. */
  private long L(Task task, Section use) {
    return use.length() + 2 * mon + (task.isHi() ? raise : 2 * sup);
  }

  /** spin(r) = Σ H(c, r) over the other cores. */
  private long spin(Core core, Section use) {
    long sum = 0;
    for (Map.Entry<Integer, Long> other : H.getOrDefault(use.resource(), Map.of()).entrySet()) {
      sum += other.getKey() == core.index() ? 0 : other.getValue();
    }
    return sum;
  }

  /** Each sleep brings two switches, a wait for the run time, and the blocking, with β derived. */
  private long sleep(Task task, long beta) {
    return Amc.plus(
        task.suspension().length(),
        task.suspension().count(),
        2 * cs + mon + sup + task.blocking() + beta);
  }

  /** Returns all that runs above the tasks: interrupts, the tick and the releases. */
  Map<List<?>, Term> interference(Core core) {
    Map<List<?>, Term> sum = new LinkedHashMap<>();
    for (Interrupt source : system.interrupts()) {
      if (source.core() == core.index()) {
        Term.interference(source.period(), source.jitter(), source.wcet()).addTo(sum, 1);
      }
    }
    if (tick > 0) {
      long T = Objects.requireNonNull(system.rtos().tick()).shortest();
      Term.interference(T, 0, tick).addTo(sum, 1);
    }
    for (Task task : placement.get(core.index())) {
      long C = mon + (task.isSporadic() ? sup : 0);
      if (C > 0 && !task.external() && !task.isBackground()) {
        Term.interference(task.period(), task.jitter(), C).addTo(sum, 1);
      }
    }
    return sum;
  }

  /** Charges each task of a core, and checks the spin and sleep that its budgets are given. */
  List<Charged> of(Core core, List<PlannedTask> claims) {
    List<Charged> tasks = new ArrayList<>();
    for (PlannedTask claim : claims) {
      tasks.add(charge(core, claim, 0));
    }
    for (int i = 0; i < tasks.size(); i++) {
      PlannedTask claim = claims.get(i);
      long beta = 0;
      if (claim.task().suspension().count() > 0) {
        for (int j = 0; j < tasks.size(); j++) {
          beta = Math.max(beta, j == i ? 0 : tasks.get(j).unbroken());
        }
        tasks.set(i, charge(core, claim, beta));
      }
      require(
          claim.waiting().spin() == S(core, claim.task())
              && claim.waiting().sleep() == sleep(claim.task(), beta),
          claim.task(),
          "its budgets allow for just its spinning and sleeping");
    }
    return tasks;
  }

  /** S = Σ count·spin(r). */
  private long S(Core core, Task task) {
    long S = 0;
    for (Section use : task.uses()) {
      S = Amc.plus(S, use.count(), spin(core, use));
    }
    return S;
  }

  private Charged charge(Core core, PlannedTask claim, long beta) {
    Task task = claim.task();
    long CL = claim.budget().lo();
    long CH = claim.budget().hi();
    boolean isEdf = system.admission().isEdf();
    long job = 2 * cs + 2 * mon + (isEdf ? 2 * sup : 0) + (task.preemptive() ? 0 : raise);
    long modeSwitch = CH == CL ? 0 : mon + (isEdf ? cs + 2 * sup : 0);
    // Under the run time a LO job may sleep through its blocking, so that counts as its work.
    long B = task.isHi() || !system.rtos().target().hasRunTime() ? task.blocking() : 0;
    long slept = task.blocking() - B;

    List<Charged.Section> sections = new ArrayList<>(0);
    long more = job + S(core, task) + sleep(task, beta);
    long X = 0;
    for (Section use : task.uses()) {
      long x = spin(core, use) + L(task, use);
      sections.add(new Charged.Section(use.resource(), H.containsKey(use.resource()), x));
      more = Amc.plus(more, use.count(), 2 * mon + raise);
      X = Math.max(X, x);
    }
    long sleep = Amc.plus(task.suspension().length(), task.suspension().count(), task.blocking());
    boolean unseen = sleep > 0 && system.tasks().stream().anyMatch(other -> other.blocking() > 0);
    long late = CL + d + (unseen ? sleep : 0);
    long lo = more + (task.isHi() ? Math.min(late, CH) : late + sup + slept + X);
    long hi = task.isHi() ? more + CH + modeSwitch : 0;
    Degraded degraded = task.inHiMode();
    if (degraded != null) {
      hi = lo - CL + Math.min(CL, degraded.budgets().getOrDefault(core.kind(), CL));
    }
    long V = claim.virtualDeadline();
    Term term =
        new Term(
            task.isHi(),
            task.period(),
            task.deadline(),
            V,
            task.jitter(),
            lo,
            hi,
            degraded == null ? 1 : degraded.every());
    return new Charged(claim, term, sections, B, 1 + job + slept);
  }
}
