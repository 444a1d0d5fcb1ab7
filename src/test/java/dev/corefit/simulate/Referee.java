package dev.corefit.simulate;

import dev.corefit.model.Mode;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Timeline.Slice;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Holds one run of a core to all that the plan promises, in each mode. */
final class Referee implements Listener {
  private final List<PlannedTask> tasks;
  private final List<String> faults;

  /** How each task's oldest pending job has spent its time. */
  private final long[][] spent;

  private final Core core;
  private final int[] pending;

  /**
   * For each task: its releases skipped in a row, and whether a dropped job may still be running.
   */
  private final int[] skipped;

  private final boolean[] hasLostJob;

  /** The jobs of kept LO tasks that were released in HI mode, each as its task and its number. */
  private final Set<List<Long>> degraded = new HashSet<>();

  private boolean hiMode;
  private boolean hasSwitched;

  Referee(Plan plan, int core, List<String> faults) {
    this.tasks = plan.cores().get(core).all();
    this.core = plan.cores().get(core).core();
    this.faults = faults;
    spent = new long[tasks.size()][Activity.values().length];
    pending = new int[tasks.size()];
    skipped = new int[tasks.size()];
    hasLostJob = new boolean[tasks.size()];
  }

  /** Returns the response time in LO mode under AMC, and the virtual deadline under EDF. */
  static long boundInLoMode(PlannedTask task) {
    return task.responseLo().orElse(task.virtualDeadline());
  }

  static long boundInAnyMode(PlannedTask task) {
    return task.task().isKept()
        ? task.responseHi().orElse(task.task().deadline())
        : boundInLoMode(task);
  }

  @Override
  public void on(Event event) {
    switch (event.kind()) {
      case RELEASE -> release(event);
      case SKIP -> checkSkip(event, tasks.get(event.task()).task());
      case BACKGROUND_COMPLETE -> hasLostJob[event.task()] = false;
      case MISS -> report(event, "missed its deadline");
      case COMPLETE, CONTAIN, DROP, SWITCH -> {
        checkAge(event);
        checkWaits(event, tasks.get(event.task()));
        pending[event.task()] -= event.kind() == EventKind.SWITCH ? 0 : 1;
        hasLostJob[event.task()] |=
            event.kind() == EventKind.CONTAIN || event.kind() == EventKind.DROP;
        if (event.kind() == EventKind.COMPLETE) {
          Arrays.fill(spent[event.task()], 0);
        }
      }
      default -> {}
    }
    hiMode = event.kind() == EventKind.SWITCH || (hiMode && event.kind() != EventKind.RETURN);
    hasSwitched |= hiMode;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // It is only an index.
  public void spent(Slice slice) {
    if (slice.activity() != Activity.INTERRUPT && slice.index() != Event.NO_TASK) {
      spent[slice.index()][slice.activity().ordinal()] += slice.end() - slice.start();
    }
  }

  @SuppressWarnings("EnumOrdinal")
  private long spent(Event event, Activity activity) {
    return spent[event.task()][activity.ordinal()];
  }

  private void release(Event event) {
    int task = event.task();
    if (pending[task]++ == 0) {
      Arrays.fill(spent[task], 0);
    }
    skipped[task] = 0;
    hasLostJob[task] = false;
    if (hiMode && !tasks.get(task).task().isHi()) {
      degraded.add(List.of((long) task, event.job()));
    }
  }

  /** A task has every job in LO mode and all that it keeps in HI mode, unless one has overrun. */
  private void checkSkip(Event event, Task task) {
    int inRow = ++skipped[event.task()];
    boolean isShed =
        hiMode && !task.isHi() && (task.inHiMode() == null || inRow < task.inHiMode().every());
    boolean mayBeDoomed = pending[event.task()] > 0 && !task.isHi() && !task.uses().isEmpty();
    if (!isShed && !hasLostJob[event.task()] && !mayBeDoomed) {
      report(event, "lost a job that it was promised");
    }
  }

  private long budget(Event event, PlannedTask task) {
    return degraded.contains(List.of((long) event.task(), event.job()))
        ? task.task().service(Mode.HI, core).budget()
        : task.budget().lo();
  }

  private void checkAge(Event event) {
    PlannedTask task = tasks.get(event.task());
    if (hiMode && !task.task().isKept() && !task.task().uses().isEmpty()) {
      return; // It has lost its promise, and may have been running out a section.
    }
    long bound = hiMode || mayBeBehind() ? boundInAnyMode(task) : boundInLoMode(task);
    long age = event.time() - event.arrival();
    if (age > bound) {
      report(event, "took " + age + ", above its bound of " + bound);
    }
  }

  /** A core without LO tasks does not stay in HI mode for its external tasks to catch up. */
  private boolean mayBeBehind() {
    return hasSwitched
        && tasks.stream().allMatch(task -> task.task().isHi() || task.task().isBackground())
        && tasks.stream().anyMatch(task -> task.task().external());
  }

  /** Also holds the scenario to what the task declares. */
  private void checkWaits(Event event, PlannedTask task) {
    long inSections = spent(event, Activity.SECTION);
    long asleep = spent(event, Activity.SLEEP);
    long spun = spent(event, Activity.SPIN);
    if (inSections + asleep + spun == 0 && task.task().inHiMode() == null) {
      return; // The run may have passed over some of its time.
    }
    long declared = 0;
    for (Section use : task.task().uses()) {
      declared += use.length() * use.count();
    }
    boolean isCaught = event.kind() == EventKind.SWITCH || event.kind() == EventKind.CONTAIN;
    if (inSections > declared || asleep > task.task().suspension().length()) {
      report(event, "did more than it declares");
    } else if (spun > task.waiting().spin()) {
      report(event, "spun for " + spun + ", above its bound of " + task.waiting().spin());
    } else if (isCaught && spent(event, Activity.JOB) + inSections < budget(event, task)) {
      report(event, "was caught within its budget");
    }
  }

  private void report(Event event, String what) {
    if (faults.isEmpty()) {
      faults.add(tasks.get(event.task()).task().name() + " " + what + " (" + event + ")");
    }
  }
}
