package dev.corefit.checks;

import dev.corefit.math.Times;
import dev.corefit.model.Admission;
import dev.corefit.model.Overheads;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.RunTime;
import dev.corefit.model.platform.Target;
import java.util.ArrayList;
import java.util.List;

/** What must be true of the firmware for a verdict to hold: the one list that every output has. */
public final class Assumptions {
  private Assumptions() {}

  public static List<String> of(SystemSpec system) {
    List<String> all = new ArrayList<>();
    Features has = Features.of(system);
    all.add(
        "No job needs more than its budget (a HI job: its HI budget"
            + (has.degrades() ? "; a LO job released in HI mode: that of its in_hi_mode" : "")
            + "), and arrivals of a task are at least a period apart.");
    all.add(dispatch(system));
    if (has.modes()) {
      all.add(enforcement(system, has));
    }
    addTiming(all, has, system);
    addSharing(all, has, system.rtos().target());
    if (system.admission() == Admission.ECDF && (has.sections() || hasJitter(system))) {
      all.add(
          "ECDF's own condition is not proved for sections or jitter, so a core with either is proved by plain EDF, by EY's demand conditions or, without jitter, by EDF-VD's densities.");
    } else if (system.admission() == Admission.EDF_VD && hasJitter(system)) {
      all.add(
          "EDF-VD's densities are not proved for jitter, so a core with it is proved by plain EDF or by EY's demand conditions.");
    }
    all.add(waiting(has));
    all.add(
        "The application's own tasks are less urgent than these, or are listed as interrupts. No job"
            + " masks interrupts, locks the scheduler or changes a priority for longer than the"
            + (has.derivesWaiting() ? " given blocking" : " blocking")
            + " of the tasks that it delays.");
    all.add(
        "The budgets cover delay from other cores, through caches, buses and spin locks"
            + (has.sections() ? " other than those of the resources." : "."));
    all.add(overheads(system));
    RunTime runTime = system.rtos().target().runTime();
    if (runTime != null) {
      String besides = has.derivesWaiting() ? " besides what corefit has counted" : "";
      all.add(
          "A job's budget covers any time that it waits"
              + besides
              + ": it is charged for that too.");
      all.add(defaults(runTime, system.board()));
    }
    if (!system.board().unconfirmed().isEmpty()) {
      all.add(
          "These figures of the board "
              + system.board().name()
              + " are right, though no vendor document confirms them: "
              + String.join(", ", system.board().unconfirmed())
              + ".");
    }
    return all;
  }

  private static void addTiming(List<String> all, Features has, SystemSpec system) {
    if (has.queues()) {
      all.add(
          "A task's jobs run in order: one that arrives early waits for those before it"
              + (has.modes() ? ", and is dropped with them." : "."));
    }
    if (has.offsets()) {
      all.add(
          "An offset sets a task's first arrival, and no proof uses it: the verdict holds for any phase.");
    }
    if (has.background()) {
      all.add(
          "A background task runs below every job"
              + (has.sections() ? ", except in its sections, of which it may have any number" : "")
              + ". It may sleep, and nothing is promised of its progress.");
    }
    if (!system.chains().isEmpty()) {
      all.add(
          "In a chain, each job reads its input once it has begun and writes its output by its end, through a buffer that holds the last value and is read and written whole."
              + (has.modes()
                  ? " A bound in LO mode holds while the chain's cores stay in it; no bound holds across a job that is dropped for passing its budget."
                  : ""));
      if (system.tasks().stream().anyMatch(task -> task.maxPeriod() > 0)) {
        all.add("Arrivals of a sporadic task in a chain are at most its max_period apart.");
      }
    }
  }

  private static void addSharing(List<String> all, Features has, Target target) {
    if (has.sections()) {
      all.add(
          "A job touches a resource only between corefit_take and corefit_give, and no more often"
              + " than its task declares. Sections neither nest nor sleep, and keep their lengths,"
              + " even in LO tasks: nothing cuts one short.");
    }
    if (has.nonPreemptive()) {
      all.add(
          "Once begun, a non-preemptive job gives way to no task that corefit creates until it ends"
              + " or is dropped, and it does not sleep.");
    }
    if ((has.sections() || has.nonPreemptive()) && !target.monitor().ported()) {
      all.add(
          "For "
              + target.title()
              + " you must always run the task that the generated monitor picks"
              + (has.sections()
                  ? ", and write the corefit_own_ functions that corefit_take and corefit_give call."
                  : "."));
    }
    if (has.external()) {
      all.add(
          "Each external task keeps its budget, period, core and priority, though nothing monitors"
              + " it. It gives way to any more urgent task, or that task's given blocking covers it.");
    }
  }

  private static String waiting(Features has) {
    return (has.sleeps()
            ? "No job sleeps for longer or more often than its suspension declares"
            : "Jobs do not suspend themselves")
        + ", and none waits for a less urgent or a dropped job for longer than its "
        + (has.sections() || has.nonPreemptive()
            ? "given blocking, apart from the sections and non-preemptive jobs declared."
            : "blocking.");
  }

  private static boolean hasJitter(SystemSpec system) {
    return system.tasks().stream().anyMatch(task -> task.jitter() > 0);
  }

  private static String dispatch(SystemSpec system) {
    String start = "Each task stays on its core, which runs jobs preemptively ";
    if (system.admission().isEdf()) {
      return start
          + "by earliest virtual deadline in LO mode and by earliest deadline in HI mode. The"
          + " verdict says nothing of a build that schedules by fixed priority.";
    }
    String urgent = system.rtos().target().largerIsMoreUrgent() ? "larger" : "smaller";
    // The run time wakes tasks of equal priority one at a time.
    String slicing = system.rtos().target().hasRunTime() ? "" : ", without time slicing";
    return start + "at these priorities (" + urgent + " is more urgent)" + slicing + ".";
  }

  private static String enforcement(SystemSpec system, Features has) {
    Target target = system.rtos().target();
    long delay = system.chargedOverheads().overrunDelay();
    return "Budgets are enforced "
        + (delay == 0 ? "at once" : "within " + Times.format(delay))
        + ": a LO job past its budget is dropped, and a HI job past its LO budget switches its core"
        + (has.degrades()
            ? " to HI mode. There a LO task with in_hi_mode finishes its pending jobs with the budgets that they had, and goes on at the rate and budget given; other LO jobs are dropped. The core returns to LO mode only when no HI or kept job is pending. "
            : " to HI mode, which drops LO jobs until the core is idle. ")
        + (target.monitor().ported()
            ? "The generated monitor does this."
            : "For " + target.title() + " you must connect the generated monitor yourself.");
  }

  private static String overheads(SystemSpec system) {
    Overheads charged = system.chargedOverheads();
    List<String> costs = new ArrayList<>();
    addCost(costs, charged.contextSwitch(), "a context switch");
    addCost(costs, charged.tick(), "a tick");
    addCost(costs, charged.monitor(), "a monitor call");
    addCost(costs, charged.supervisor(), "a round of the supervisor");
    addCost(costs, charged.releaseJitter(), "from an arrival to its release");
    if (!system.interrupts().isEmpty()) {
      costs.add("the interrupts listed");
    }
    return costs.isEmpty()
        ? "The kernel and interrupts take no time: the system gives no overheads or interrupts."
        : "Nothing else takes time but " + String.join(", ", costs) + ".";
  }

  private static String defaults(RunTime runTime, Board board) {
    long assumed = runTime.on(board).assumedClockHz();
    boolean clockless = board.cores().stream().anyMatch(core -> core.kind().clockHz() == 0);
    return "The target's defaults hold for the overheads that the system does not give. They are "
        + (assumed == 0 ? "estimates" : "instruction counts, at 1.5 cycles each")
        + (assumed > 0 && clockless ? " and an assumed " + assumed / 1_000_000 + "MHz" : "")
        + ", so measure them on the board with corefit self-test.";
  }

  private static void addCost(List<String> costs, long time, String each) {
    if (time > 0) {
      costs.add(Times.format(time) + " " + each);
    }
  }
}
