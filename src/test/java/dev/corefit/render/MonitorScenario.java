package dev.corefit.render;

import dev.corefit.math.Ratio;
import dev.corefit.model.Admission;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.Waiting;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.Event;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * One core's tasks and jobs, drawn from a seed, for both the simulator and the monitor to play.
 *
 * <p>The two agree on ties while jobs are released in the order of their arrival and keep their
 * keys. So jitter comes with distinct ranks only, and no two real deadlines of HI jobs coincide.
 */
final class MonitorScenario {
  /** Arrivals fall on this grid, which makes many events coincide. It exceeds the task count. */
  private static final int GRID = 8;

  private static final int HORIZON = 600;
  private static final Board BOARD = Board.generic(1);

  private final SplittableRandom random;
  private final boolean isEdf;
  private final boolean sharesRanks;

  /** Half of the scenarios have times far beyond 32 bits. */
  private final long unit;

  private final List<PlannedTask> tasks = new ArrayList<>();
  private final List<Script.ScriptedJob> jobs = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();

  MonitorScenario(long seed, boolean isEdf) {
    this.isEdf = isEdf;
    random = new SplittableRandom(seed);
    sharesRanks = isEdf || random.nextBoolean();
    unit = random.nextBoolean() ? 1 : 3_000_000_019L;
    int count = random.nextInt(2, 7);
    for (int index = 0; index < count; index++) {
      tasks.add(drawTask(index, count));
      drawJobs(index);
    }
    jobs.sort(Comparator.comparingLong(Script.ScriptedJob::release));
    new Script(jobs, true).run(plan(), 0, events::add);
  }

  private PlannedTask drawTask(int index, int count) {
    int steps = random.nextInt(3, 6) + 2 * index;
    long period = (long) GRID * steps;
    long lo = random.nextLong(1, 2 + period / count / 2);
    boolean isHi = random.nextBoolean();
    TaskBuilder builder =
        isHi
            ? Plans.hi("t" + index, period * unit, lo * unit, random.nextLong(lo, 3 * lo) * unit)
            : Plans.lo("t" + index, period * unit, lo * unit);
    Task task = builder.deadline((period - (isHi ? index : 0)) * unit).build();
    long virtual = isEdf && isHi ? random.nextInt(1, steps) * unit * GRID : task.deadline();
    int previous = index == 0 ? -1 : tasks.get(index - 1).rank();
    int rank = isEdf ? 0 : previous + (index > 0 && sharesRanks ? random.nextInt(2) : 1);
    Core core = BOARD.cores().get(0);
    OptionalLong none = OptionalLong.empty();
    return new PlannedTask(
        task, task.budgetOn(core), virtual, rank, count - rank, none, none, Waiting.NONE);
  }

  private void drawJobs(int index) {
    PlannedTask task = tasks.get(index);
    long lo = task.budget().lo() / unit;
    long most = task.task().isHi() ? task.budget().hi() / unit : 2 * lo;
    for (long arrival = GRID * random.nextLong(3); arrival < HORIZON; ) {
      long release = arrival + (sharesRanks ? 0 : random.nextInt(3));
      long execution =
          switch (random.nextInt(3)) {
            case 0 -> random.nextLong(1, lo + 1);
            case 1 -> lo;
            default -> random.nextLong(lo, most + 1);
          };
      long delay = random.nextBoolean() ? 0 : random.nextInt(3);
      jobs.add(
          new Script.ScriptedJob(
              index, arrival * unit, release * unit, execution * unit, delay * unit, arrival));
      arrival += task.task().period() / unit + (random.nextInt(4) == 0 ? GRID : 0);
    }
  }

  private Plan plan() {
    SystemSpec system =
        SystemBuilder.of(BOARD, tasks.stream().map(PlannedTask::task).toList())
            .admission(isEdf ? Admission.EDF_VD : Admission.AMC_MAX)
            .build();
    CorePlan core = new CorePlan(BOARD.cores().get(0), tasks, List.of(), Ratio.ZERO, Ratio.ZERO);
    return new Plan(system, "cu-udp", List.of(core), List.of(), null);
  }

  /** Returns the scenario as virtual_time.c reads it. */
  String script() {
    StringBuilder out = new StringBuilder();
    line(out, isEdf ? 1 : 0, tasks.size(), jobs.size());
    for (PlannedTask t : tasks) {
      line(out, t.task().isHi() ? 1 : 0, t.rank(), t.task().deadline(), t.virtualDeadline());
      line(out, t.budget().lo(), t.budget().hi());
    }
    for (Script.ScriptedJob job : jobs) {
      line(out, job.task(), job.arrival(), job.release(), job.execution(), job.noticeDelay());
    }
    return out.toString();
  }

  private static void line(StringBuilder out, long... numbers) {
    for (long number : numbers) {
      out.append(number).append(' ');
    }
    out.append('\n');
  }

  /** Returns the simulator's decisions, as virtual_time.c prints them. */
  List<String> simulated() {
    return comparable(
        events.stream()
            .filter(event -> event.kind() != EventKind.IDLE)
            .map(event -> event.time() + " " + event.kind() + " " + event.task())
            .toList());
  }

  /** Cuts at the first miss, after which the simulator queues jobs that the monitor skips. */
  List<String> comparable(List<String> decisions) {
    long firstMiss =
        events.stream()
            .filter(event -> event.kind() == EventKind.MISS)
            .mapToLong(Event::time)
            .findFirst()
            .orElse(Long.MAX_VALUE);
    return decisions.stream()
        .takeWhile(line -> Long.parseLong(line.substring(0, line.indexOf(' '))) < firstMiss)
        .toList();
  }
}
