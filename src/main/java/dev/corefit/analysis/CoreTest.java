package dev.corefit.analysis;

import dev.corefit.analysis.Demand.Kept;
import dev.corefit.math.Work;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Mode;
import dev.corefit.model.Overheads;
import dev.corefit.model.Pins;
import dev.corefit.model.Section;
import dev.corefit.model.Service;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.Tick;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A system's admission test, to be asked about one core at a time. It turns tasks into what the
 * test sees, and so charges the overheads; docs/analysis.md gives the argument for each charge.
 */
public final class CoreTest {
  private final SystemSpec system;
  private final Overheads overheads;
  private final long latency;

  /** Two changes of priority. Only these keep an external task from preempting a job. */
  private final long raising;

  private final boolean anyBlocks;

  /** Takes time in proportion to the number of tasks, so keep it for repeated use. */
  public CoreTest(SystemSpec system) {
    this(system, system.needsMonitor());
  }

  /** Charges the overheads with or without the monitor, whichever the system's own tasks need. */
  public CoreTest(SystemSpec system, boolean isMonitored) {
    this.system = system;
    this.overheads = system.chargedOverheads(isMonitored);
    this.latency = overheads.releaseJitter() + (isMonitored ? overheads.supervisor() : 0);
    this.raising = system.hasExternalTasks() ? 2 * overheads.supervisor() : 0;
    boolean any = false;
    for (Task task : system.tasks()) {
      any |= task.blocking() > 0;
    }
    this.anyBlocks = any;
  }

  /** Returns whether the core passes with these tasks. Give them in input order. */
  public Decision decide(Core core, List<Task> tasks, Pins pins, Spins spins, Work work) {
    return test().decide(problem(core, tasks, pins, spins), work);
  }

  public AdmissionTest test() {
    return AdmissionTest.of(system.admission());
  }

  /** Returns how long each core waits for the others, given the tasks of each. */
  public List<Spins> spins(List<List<Task>> byCore, Work work) {
    if (!system.hasResources()) {
      return Collections.nCopies(byCore.size(), Spins.NONE);
    }
    List<Map<String, Long>> holds = new ArrayList<>();
    for (Core core : system.board().cores()) {
      holds.add(Msrp.holds(alone(core, byCore.get(core.index()), Pins.NONE), work));
    }
    return Spins.of(holds);
  }

  /** Returns what the test is asked, given the core's {@link #spins}. */
  public CoreProblem problem(Core core, List<Task> tasks, Pins pins, Spins spins) {
    return Msrp.charge(alone(core, tasks, pins), spins);
  }

  /** Returns the core with each task as {@link #demand} gives it, for {@link Msrp} to complete. */
  public CoreProblem alone(Core core, List<Task> tasks, Pins pins) {
    List<Demand> demands = new ArrayList<>(tasks.size());
    for (Task task : tasks) {
      demands.add(demand(task, core, pins));
    }
    return new CoreProblem(
            List.of(),
            interrupts(core),
            latency,
            system.resolution(),
            system.rtos().lowestLevel(),
            system.rtos().highestLevel())
        .withTasks(demands);
  }

  /**
   * Adds the overheads to what {@link Task#service} gives a task in each mode. That leaves out what
   * depends on other tasks, which {@link Msrp} adds.
   */
  public Demand demand(Task task, Core core, Pins pins) {
    if (!system.admission().refuses(task).isEmpty()) {
      throw new IllegalArgumentException("the test cannot account for task " + task.quoted());
    }
    if (task.isBackground()) {
      long T = task.period();
      return new Demand(
          task.name(), false, T, T, 0, 0, 0, 0, 0, Demand.FREE, conduct(task, 1), Kept.NOTHING);
    }
    long CL = Objects.requireNonNull(task.service(Mode.LO, core)).budget();
    Service inHiMode = task.service(Mode.HI, core);
    boolean isEdf = system.admission().isEdf();
    long monitor = overheads.monitor();
    // Under EDF the supervisor reorders the jobs at each switch.
    long contextSwitch = overheads.contextSwitch() + (isEdf ? overheads.supervisor() : 0);
    long inAndOut = 2 * (contextSwitch + monitor) + (task.preemptive() ? 0 : raising);
    long modeSwitch = monitor + (isEdf ? contextSwitch + overheads.supervisor() : 0);
    // The run time lets a LO job sleep through its blocking, which others must count as work.
    long slept = !task.isHi() && system.rtos().target().hasRunTime() ? task.blocking() : 0;
    Conduct conduct = conduct(task, 1 + inAndOut + slept);
    long besides = inAndOut + conduct.sleep();
    for (Section use : task.uses()) {
      besides = Math.min(besides + use.count() * (2 * monitor + raising), Msrp.ENDLESS);
    }
    // A job is not charged for a sleep, or its blocking after one, while a more urgent job is
    // blocked.
    long away = task.suspension().length() + task.suspension().count() * task.blocking();
    long unnoticed = CL + overheads.overrunDelay() + (anyBlocks ? Math.min(away, Msrp.ENDLESS) : 0);
    // The supervisor lowers a dropped job, which can first have entered its longest section.
    long lo = besides + unnoticed + overheads.supervisor() + slept + conduct.longestSection();
    long hi = lo;
    Kept kept = Kept.NOTHING;
    if (inHiMode != null && !task.isHi()) {
      kept = new Kept((int) (inHiMode.period() / task.period()), CL - inHiMode.budget());
    } else if (inHiMode != null) {
      long CH = inHiMode.budget();
      lo = besides + Math.min(unnoticed, CH);
      hi = besides + CH + (CH > CL ? modeSwitch : 0);
    }
    Integer priority = pins.priority(task);
    return new Demand(
        task.name(),
        task.isHi(),
        task.period(),
        task.deadline(),
        lo,
        hi,
        task.jitter(),
        task.blocking() - slept,
        task.external() ? 0 : monitor + (task.isSporadic() ? overheads.supervisor() : 0),
        priority == null ? Demand.FREE : system.rtos().target().level(priority),
        conduct,
        kept);
  }

  /** {@code toBegin} is what a job has taken by the time that its entry runs. */
  private Conduct conduct(Task task, long toBegin) {
    int sleeps = task.suspension().count();
    if (task.uses().isEmpty() && task.preemptive() && sleeps == 0 && !task.external()) {
      return Conduct.PLAIN;
    }
    // A dropped job must be raised to enter a section, whether or not others must.
    long around = 2 * overheads.monitor() + (task.isHi() ? raising : 2 * overheads.supervisor());
    List<Lock> locks = new ArrayList<>();
    for (Section use : task.uses()) {
      locks.add(new Lock(use.resource(), use.length() + around, use.count(), 0));
    }
    // A job can wake while the monitor, and then the supervisor, serves a less urgent one.
    long toWake = overheads.monitor() + overheads.supervisor();
    long each = 2 * overheads.contextSwitch() + toWake + task.blocking();
    return new Conduct(
        locks,
        sleeps,
        Math.min(task.suspension().length() + sleeps * each, Msrp.ENDLESS),
        task.preemptive() ? Conduct.THROUGHOUT : toBegin,
        task.external());
  }

  private List<Interference> interrupts(Core core) {
    List<Interference> all = new ArrayList<>();
    for (Interrupt interrupt : system.interrupts()) {
      if (interrupt.core() == core.index()) {
        all.add(new Interference(interrupt.period(), interrupt.wcet(), interrupt.jitter()));
      }
    }
    if (overheads.tick() > 0) {
      Tick tick = Objects.requireNonNull(system.rtos().tick(), "a tick overhead needs a tick");
      all.add(new Interference(tick.shortest(), overheads.tick(), 0));
    }
    return all;
  }
}
