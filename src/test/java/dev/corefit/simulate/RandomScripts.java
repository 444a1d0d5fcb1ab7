package dev.corefit.simulate;

import static dev.corefit.simulate.SimulatedPlans.hi;
import static dev.corefit.simulate.SimulatedPlans.lo;

import dev.corefit.model.Admission;
import dev.corefit.model.Degraded;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Script.ScriptedJob;
import dev.corefit.simulate.Script.ScriptedStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** A seeded plan in small whole numbers, which no test has proved, and a script for each core. */
final class RandomScripts {
  enum Kind {
    /** One core, whose jobs only compute. */
    PLAIN,
    /** Up to three cores, with every feature. */
    SHARING,
    /** The same with queued jobs, and kept and background tasks. */
    TIMING,
    /** What the C monitor decides by itself: one core, no overheads, no sleeps, no ties. */
    MONITORED,
    /** The same with queued jobs and kept tasks. */
    MONITORED_TIMING
  }

  static final List<String> RESOURCES = List.of("a", "b", "c");

  final Plan plan;
  final List<Script> scripts = new ArrayList<>();

  private final SplittableRandom random;
  private final Kind kind;
  private final boolean isEdf;
  private final boolean isRich;
  private final boolean isMonitored;

  RandomScripts(long seed, Kind kind) {
    this.kind = kind;
    random = new SplittableRandom(seed);
    isMonitored = kind == Kind.MONITORED || kind == Kind.MONITORED_TIMING;
    isEdf = random.nextInt(kind == Kind.PLAIN ? 2 : 3) == 0 && kind != Kind.MONITORED_TIMING;
    isRich = kind == Kind.SHARING || kind == Kind.TIMING;
    int cores = isRich ? random.nextInt(1, 4) : 1;
    TaskBuilder[] tasks = new TaskBuilder[random.nextInt(cores, 4 + 2 * cores)];
    long[] virtualDeadlines = new long[tasks.length];
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = task(i).cores(1L << (i % cores));
      Task task = tasks[i].build();
      long sooner = task.isHi() ? random.nextLong(task.deadline()) : 0;
      virtualDeadlines[i] = task.deadline() - sooner;
    }
    for (int i = cores; i < tasks.length && kind == Kind.TIMING; i++) {
      if (random.nextInt(4) == 0) {
        List<Section> uses = SimulatedPlans.section(RESOURCES.get(i % 3), random.nextInt(1, 4));
        tasks[i] = TaskBuilder.background("t" + i).cores(1L << (i % cores));
        tasks[i].uses(random.nextInt(4) > 0 ? uses : List.of());
      }
    }
    var system =
        SimulatedPlans.onCores(cores, tasks).admission(isEdf ? Admission.EY : Admission.AMC_MAX);
    if (!isMonitored) {
      Interrupt interrupt = new Interrupt("irq", 0, random.nextInt(5, 20), 1, 0);
      system.overheads(new Overheads(random.nextInt(3), 0, random.nextInt(2), 0, 0, 0));
      system.interrupts(random.nextBoolean() ? List.of(interrupt) : List.of());
    }
    plan = SimulatedPlans.inOrder(system.build(), virtualDeadlines);
    plan.cores().forEach(core -> scripts.add(script(core.tasks())));
  }

  private TaskBuilder task(int index) {
    int period = random.nextInt(8, 40) + (kind == Kind.PLAIN ? 0 : 15);
    int budget = random.nextInt(1, kind == Kind.PLAIN ? 4 : 6);
    boolean isExternal = isRich && !isEdf && random.nextInt(6) == 0;
    TaskBuilder task =
        isExternal || random.nextBoolean()
            ? hi("t" + index, budget, 2L * budget, period)
            : lo("t" + index, budget, period);
    task.deadline(isMonitored ? period : random.nextInt(4, period + 1));
    if (kind == Kind.PLAIN) {
      return task;
    }
    if ((kind == Kind.TIMING || kind == Kind.MONITORED_TIMING) && !isEdf && !isExternal) {
      addTiming(task, period, budget);
    }
    boolean isPreemptive = isExternal || isEdf || random.nextInt(4) > 0;
    boolean sleeps = isRich && isPreemptive && random.nextInt(3) == 0;
    List<Section> uses = new ArrayList<>();
    for (String resource : RESOURCES) {
      if (!isExternal && random.nextInt(5) < 2) {
        uses.add(new Section(resource, 2L * budget, 2 * budget));
      }
    }
    return task.external(isExternal)
        .preemptive(isPreemptive)
        .uses(uses)
        .suspension(sleeps ? new Suspension(4, 2) : Suspension.NONE);
  }

  private void addTiming(TaskBuilder task, int period, long budget) {
    if (random.nextBoolean()) {
      task.period(period / 4).deadline(period);
    }
    if (!task.build().isHi() && random.nextInt(3) > 0) {
      long degraded = random.nextLong(1, budget + 1);
      task.inHiMode(new Degraded(random.nextInt(1, 4), Map.of(CoreKind.GENERIC, degraded)));
    }
  }

  private Script script(List<PlannedTask> tasks) {
    List<ScriptedJob> jobs = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      PlannedTask task = tasks.get(i);
      int tie = isMonitored ? 0 : random.nextInt(2);
      for (long at = random.nextInt(9); at < 90; at += task.task().period() + random.nextInt(3)) {
        long execution = random.nextLong(1, 2 * task.budget().lo() + 1);
        List<ScriptedStep> steps = steps(task.task(), execution);
        long release = at + random.nextInt(3);
        jobs.add(new ScriptedJob(i, at, release, execution, random.nextInt(2), tie, steps));
      }
    }
    return new Script(
        jobs, isMonitored || random.nextBoolean(), !isMonitored && random.nextBoolean());
  }

  private List<ScriptedStep> steps(Task task, long execution) {
    List<ScriptedStep> steps = new ArrayList<>();
    for (long at = random.nextInt(2); at < execution; at += random.nextInt(3)) {
      if (task.suspension().count() > 0 && random.nextInt(3) == 0) {
        steps.add(new ScriptedStep(null, at, random.nextInt(1, 5)));
      } else if (!task.uses().isEmpty()) {
        long length = random.nextLong(1, execution - at + 1);
        Section use = task.uses().get(random.nextInt(task.uses().size()));
        steps.add(new ScriptedStep(use.resource(), at, length));
        at += length;
      }
    }
    return steps;
  }

  /** Returns every event but IDLE, for each core. */
  List<List<Event>> simulated() {
    List<List<Event>> events = new ArrayList<>();
    Map<Integer, Script> byCore = new HashMap<>();
    for (Script script : scripts) {
      byCore.put(events.size(), script);
      events.add(new ArrayList<>());
    }
    Script.run(plan, byCore, core -> events.get(core)::add);
    events.forEach(core -> core.removeIf(event -> event.kind() == EventKind.IDLE));
    return events;
  }
}
