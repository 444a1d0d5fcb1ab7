package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;

import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Release;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Proves a plan a second time, from the system and from what the plan emits and reports. It shares
 * only the model and exact fractions with the fast analyses, so a fault there cannot admit a plan.
 * The inequalities are in {@link Amc}, {@link EdfVd}, {@link Ey} and {@link Ecdf}.
 */
public final class Certifier {
  /** Below this many tasks, starting more threads takes longer than it saves. */
  private static final int MANY_TASKS = 500;

  private final SystemSpec system;
  private final Pins pins;
  private final Map<String, Witness> witnesses;
  private final Overheads overheads;

  /** The time that is lost once in every window. */
  private final long Z;

  /** Takes a witness for each task, by name. */
  public Certifier(SystemSpec system, Pins pins, Map<String, Witness> witnesses) {
    this.system = system;
    this.pins = pins;
    this.witnesses = witnesses;
    this.overheads = system.chargedOverheads();
    this.Z = overheads.releaseJitter() + (system.needsMonitor() ? overheads.supervisor() : 0);
  }

  /**
   * Returns only if every claim is proved.
   *
   * @param cores the tasks of each core of the board, most urgent first
   * @throws NotCertifiedException naming the first claim that is not
   */
  public void certify(List<List<PlannedTask>> cores) {
    requirePlacement(cores);
    Stream<Core> all = system.board().cores().stream();
    (system.tasks().size() < MANY_TASKS ? all : all.parallel())
        .forEach(core -> certify(core, cores.get(core.index())));
  }

  /** Does the same for one core, whatever the others hold. */
  public void certify(Core core, List<PlannedTask> claims) {
    for (int i = 0; i < claims.size(); i++) {
      requireSettings(core, claims.get(i), claims.get(Math.max(0, i - 1)));
    }
    if (!claims.isEmpty()) {
      requireDeadlines(core, claims);
    }
  }

  private void requirePlacement(List<List<PlannedTask>> cores) {
    Map<String, Task> unplaced = system.tasksByName();
    Map<String, Integer> coreOf = new HashMap<>();
    for (Core core : system.board().cores()) {
      for (PlannedTask claim : cores.get(core.index())) {
        Task task = claim.task();
        require(unplaced.remove(task.name(), task), task, "it is placed once, as it was given");
        boolean mayUse =
            task.mayUse(core)
                && pins.cores().getOrDefault(task.name(), core).index() == core.index();
        require(mayUse, task, "it may use its core");
        coreOf.put(task.name(), core.index());
      }
    }
    for (Task task : system.tasks()) {
      int core = coreOf.getOrDefault(task.name(), -1);
      require(core >= 0, task, "it has a core");
      for (String other : task.sameCoreAs()) {
        require(coreOf.getOrDefault(other, -1) == core, task, "same_core_as holds");
      }
      for (String other : task.apartFrom()) {
        require(coreOf.getOrDefault(other, -1) != core, task, "apart_from holds");
      }
    }
  }

  /** Checks what is emitted for a task, beside the one before it on its core. */
  private void requireSettings(Core core, PlannedTask claim, PlannedTask previous) {
    Task task = claim.task();
    Budget given = task.budgetOn(core);
    require(
        claim.budget().lo() == given.lo() && claim.budget().hi() == given.hi(),
        task,
        "it has its own budget");
    Integer priority = pins.priority(task);
    require(
        priority == null
            ? system.rtos().band().contains(claim.priority())
            : priority == claim.priority(),
        task,
        "its priority is the given one, or else in the band");
    int drop = Integer.compare(level(previous), level(claim));
    require(
        drop >= 0 && claim.rank() == previous.rank() + drop, task, "its rank follows its priority");
    long V = claim.virtualDeadline();
    boolean mayBeShorter =
        task.isHi() && system.admission().isEdf() && 0 < V && V % system.resolution() == 0;
    require(
        V == task.deadline() || (mayBeShorter && V < task.deadline()),
        task,
        "its virtual deadline can be used");
  }

  /** Charges the overheads to a task, as docs/analysis.md argues. */
  private Term term(PlannedTask claim) {
    Task task = claim.task();
    long CL = claim.budget().lo();
    long CH = claim.budget().hi();
    long cs = overheads.contextSwitch();
    long mon = overheads.monitor();
    long d = overheads.overrunDelay();
    long sup = overheads.supervisor();
    boolean isEdf = system.admission().isEdf();
    long job = 2 * (cs + mon) + (isEdf ? 2 * sup : 0);
    long modeSwitch = CH == CL ? 0 : mon + (isEdf ? cs + 2 * sup : 0);
    long lo =
        task.isHi() ? Math.min(CL + d, CH) + job : CL + d + job + sup + task.blocking() - B(task);
    long hi = task.isHi() ? CH + job + modeSwitch : 0;
    return new Term(
        task.isHi(),
        task.period(),
        task.deadline(),
        claim.virtualDeadline(),
        task.jitter(),
        lo,
        hi);
  }

  /** Under the run time a LO job may sleep through its blocking, so that counts as its work. */
  private long B(Task task) {
    return task.isHi() || !system.rtos().target().hasRunTime() ? task.blocking() : 0;
  }

  /** Returns all that runs above the tasks: interrupts, the tick and the releases. */
  private Map<List<?>, Term> interference(Core core, List<PlannedTask> claims) {
    Map<List<?>, Term> sum = new LinkedHashMap<>();
    for (Interrupt source : system.interrupts()) {
      if (source.core() == core.index()) {
        Term.interference(source.period(), source.jitter(), source.wcet()).addTo(sum, 1);
      }
    }
    if (overheads.tick() > 0) {
      long T = Objects.requireNonNull(system.rtos().tick()).shortest();
      Term.interference(T, 0, overheads.tick()).addTo(sum, 1);
    }
    for (PlannedTask claim : claims) {
      Task task = claim.task();
      long C =
          overheads.monitor() + (task.release() == Release.SPORADIC ? overheads.supervisor() : 0);
      if (C > 0) {
        Term.interference(task.period(), task.jitter(), C).addTo(sum, 1);
      }
    }
    return sum;
  }

  private void requireDeadlines(Core core, List<PlannedTask> claims) {
    List<Term> tasks = claims.stream().map(this::term).toList();
    Map<List<?>, Term> interference = interference(core, claims);
    switch (system.admission()) {
      case AMC_MAX -> requireAmc(claims, tasks, interference, true);
      case AMC_RTB -> requireAmc(claims, tasks, interference, false);
      case EDF_VD, EY, ECDF -> requireEdf(claims, tasks, interference.values());
    }
  }

  /** Goes down the priorities; {@code above} gains the tasks of each before any is checked. */
  private void requireAmc(
      List<PlannedTask> claims, List<Term> tasks, Map<List<?>, Term> above, boolean isMax) {
    for (int i = 0, added = 0; i < claims.size(); i++) {
      PlannedTask claim = claims.get(i);
      while (added < claims.size() && level(claims.get(added)) >= level(claim)) {
        tasks.get(added++).addTo(above, 1);
      }
      tasks.get(i).addTo(above, -1);
      new Amc(tasks.get(i), Z, B(claim.task()), List.copyOf(above.values()))
          .certify(claim, witness(claim, Witness.Windows.class), isMax);
      tasks.get(i).addTo(above, 1);
    }
  }

  private void requireEdf(List<PlannedTask> claims, List<Term> tasks, Collection<Term> sources) {
    for (PlannedTask claim : claims) {
      Task task = claim.task();
      boolean isPlain =
          task.jitter() == 0 && task.blocking() == 0 && level(claim) == level(claims.get(0));
      require(isPlain, task, "it has no jitter, blocking or priority of its own");
    }
    // I(x) = Σ ⌈(x + J)/T⌉·C, and ⌈(x + J)/T⌉ = n(x, 1 − J).
    List<Dbf> I = sources.stream().map(j -> new Dbf(j.T(), 1 - j.J(), j.lo(), 0)).toList();
    EdfVd edfVd = new EdfVd(tasks, Z, I);
    Ey ey = new Ey(tasks, Z, I);
    Witness.Conditions conditions = witness(claims.get(0), Witness.Conditions.class);
    boolean holds =
        switch (conditions) {
          case DENSITY -> edfVd.densitiesFit();
          case PLAIN_EDF -> tasks.stream().allMatch(i -> i.V() == i.D()) && ey.plainEdf().holds();
          case EY -> ey.A().holds() && ey.B().holds();
          case ECDF -> new Ecdf(tasks, ey.A(), ey.B()).holds();
        };
    Task first = claims.get(0).task();
    require(holds, first, "its core meets the conditions " + conditions);
    require(
        system.admission() != Admission.EDF_VD || edfVd.boundHolds(),
        first,
        "its core meets the EDF-VD bound");
  }

  private <T extends Witness> T witness(PlannedTask claim, Class<T> type) {
    return type.cast(Objects.requireNonNull(witnesses.get(claim.task().name())));
  }

  private int level(PlannedTask claim) {
    return system.rtos().target().level(claim.priority());
  }
}
