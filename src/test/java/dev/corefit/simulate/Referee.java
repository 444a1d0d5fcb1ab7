package dev.corefit.simulate;

import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Timeline.Slice;
import java.util.List;

/** Holds one run of a core to all that the plan promises, in each mode. */
final class Referee implements Listener {
  private final List<PlannedTask> tasks;
  private final List<String> faults;

  /** How each task's latest job has spent its time. */
  private final long[][] spent;

  private boolean hiMode;
  private boolean hasSwitched;

  Referee(Plan plan, int core, List<String> faults) {
    this.tasks = plan.cores().get(core).tasks();
    this.faults = faults;
    spent = new long[tasks.size()][Activity.values().length];
  }

  /** Returns the response time in LO mode under AMC, and the virtual deadline under EDF. */
  static long boundInLoMode(PlannedTask task) {
    return task.responseLo().orElse(task.virtualDeadline());
  }

  static long boundInAnyMode(PlannedTask task) {
    return task.task().isHi()
        ? task.responseHi().orElse(task.task().deadline())
        : boundInLoMode(task);
  }

  @Override
  public void on(Event event) {
    switch (event.kind()) {
      case RELEASE -> spent[event.task()] = new long[Activity.values().length];
      case MISS -> report(event, "missed its deadline");
      case COMPLETE, CONTAIN, DROP, SWITCH -> {
        checkAge(event);
        checkWaits(event, tasks.get(event.task()));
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

  private void checkAge(Event event) {
    PlannedTask task = tasks.get(event.task());
    if (hiMode && !task.task().isHi() && !task.task().uses().isEmpty()) {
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
        && tasks.stream().allMatch(task -> task.task().isHi())
        && tasks.stream().anyMatch(task -> task.task().external());
  }

  /** Also holds the scenario to what the task declares. */
  private void checkWaits(Event event, PlannedTask task) {
    long inSections = spent(event, Activity.SECTION);
    long asleep = spent(event, Activity.SLEEP);
    long spun = spent(event, Activity.SPIN);
    if (inSections + asleep + spun == 0) {
      return;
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
    } else if (isCaught && spent(event, Activity.JOB) + inSections < task.budget().lo()) {
      report(event, "was caught within its budget");
    }
  }

  private void report(Event event, String what) {
    if (faults.isEmpty()) {
      faults.add(tasks.get(event.task()).task().name() + " " + what + " (" + event + ")");
    }
  }
}
