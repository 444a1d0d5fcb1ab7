package dev.corefit.simulate;

import static dev.corefit.simulate.RandomScripts.RESOURCES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.model.Degraded;
import dev.corefit.model.Mode;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.Planner;
import dev.corefit.render.Plans;
import dev.corefit.render.Rendering;
import dev.corefit.render.Shell;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.RandomScripts.Kind;
import dev.corefit.simulate.Script.ScriptedJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compares the C monitor with the simulator, on one core with sections and non-preemptive, queued
 * and kept jobs.
 */
class MonitorSectionsTest {
  private static final List<Section> USES =
      RESOURCES.stream().map(name -> new Section(name, Plans.US, 1)).toList();
  private static final Rendering RENDERING =
      Plans.render(
          Planner.plan(Plans.system(1, Plans.lo("any", 10 * Plans.MS, Plans.MS).uses(USES))));

  /** Its LO task's long wait gives the run time room for the queues of every scenario. */
  private static final Rendering WITH_TIMING =
      Plans.render(
          Planner.plan(
              Plans.system(
                  1,
                  Plans.hi("hog", 1000 * Plans.MS, 150 * Plans.MS, 150 * Plans.MS).priority(3),
                  Plans.lo("any", Plans.MS, 10 * Plans.US)
                      .deadline(500 * Plans.MS)
                      .priority(2)
                      .inHiMode(new Degraded(2, Map.of()))
                      .uses(USES))));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"MONITORED", "MONITORED_TIMING"})
  void decidesAsTheSimulatorDoes(Kind drawn) {
    List<Case> cases = cases(3000, drawn);
    List<List<String>> decisions =
        play(new Shell(folder).write(rendering(drawn)), cases, Shell.SANITIZERS);
    for (int seed = 0; seed < cases.size(); seed++) {
      assertThat(decisions.get(seed)).as("seed %d", seed).isEqualTo(cases.get(seed).simulated());
    }
    for (String kind : List.of("SKIP", "SWITCH", "DROP", "RETURN", "BACKGROUND")) {
      assertThat(decisions.stream().flatMap(List::stream))
          .filteredOn(line -> line.contains(" " + kind + " "))
          .hasSizeGreaterThan(300);
    }
  }

  @ParameterizedTest(name = "{1} becomes {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ceilings | .rank < monitor->jobs[monitor->holder] | .rank <= monitor->jobs[monitor->holder]
          ceilings | job->ceiling = 0U;                     | ;
          ceilings | if (job->is_doomed)                    | if (false)
          monitor  | job->is_doomed = true;                 | job->state = COREFIT_JOB_HELD;
          """)
  void theComparisonCatchesAFaultyMonitor(String part, String right, String wrong) {
    catches(Kind.MONITORED, part, right, wrong);
  }

  @ParameterizedTest(name = "{1} becomes {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          queue   | job->queued < monitor                   | job->queued + 1 < monitor
          queue   | job->queue_front++;                     | ;
          queue   | job->queued_degraded == job->queued;    | job->queued_degraded != 0U;
          monitor | corefit_drop_queue(monitor, task);      | ;
          monitor | job->is_degraded ? spec                 | false ? spec
          monitor | monitor->mode = (uint8_t)COREFIT_MODE_HI; | monitor->mode = 1; monitor->jobs[0].is_degraded = !monitor->core->tasks[0].is_hi;
          monitor | monitor->mode = (uint8_t)COREFIT_MODE_HI; | monitor->mode = 1; monitor->jobs[0].skips_left = 0;
          monitor | spec->keeps_every - 1U;                 | spec->keeps_every;
          monitor | if (!corefit_is_kept(&monitor->core->tasks[task]) && | if (!monitor->core->tasks[task].is_hi &&
          monitor | (monitor->hi_jobs == 0U) &&             | (monitor->hi_jobs <= 1U) &&
          """)
  void andOneThatBreaksARuleOfQueuedOrKeptJobs(String part, String right, String wrong) {
    catches(Kind.MONITORED_TIMING, part, right, wrong);
  }

  private static Rendering rendering(Kind kind) {
    return kind == Kind.MONITORED ? RENDERING : WITH_TIMING;
  }

  private void catches(Kind kind, String part, String right, String wrong) {
    String name = "corefit_" + part + ".inc";
    String source = rendering(kind).files().get(name);
    assertThat(source).containsOnlyOnce(right);
    Shell shell =
        new Shell(folder).write(rendering(kind)).write(name, source.replace(right, wrong));
    List<Case> cases = cases(kind == Kind.MONITORED ? 100 : 1500, kind);

    assertThat(play(shell, cases, " -w"))
        .isNotEqualTo(cases.stream().map(Case::simulated).toList());
  }

  private static List<Case> cases(int count, Kind kind) {
    return IntStream.range(0, count).mapToObj(seed -> new Case(seed, kind)).toList();
  }

  private static List<List<String>> play(Shell shell, List<Case> cases, String flags) {
    StringBuilder scripts = new StringBuilder(cases.size() + "\n");
    cases.forEach(each -> each.write(scripts));
    shell.copy("virtual_sections.c").write("scenarios.txt", scripts.toString());
    shell.succeed(Shell.C99 + flags + " virtual_sections.c corefit_monitor.c -o play");
    String[] outputs = shell.succeed("./play scenarios.txt").split("end\n", -1);
    return IntStream.range(0, cases.size())
        .mapToObj(i -> cases.get(i).comparable(outputs[i].lines()))
        .toList();
  }

  private static final class Case {
    private final boolean isEdf;
    private final List<PlannedTask> tasks;
    private final List<ScriptedJob> jobs;
    private final List<Event> events;

    private final Core core;
    private final boolean hasTiming;

    Case(int seed, Kind kind) {
      RandomScripts drawn = new RandomScripts(seed, kind);
      hasTiming = kind == Kind.MONITORED_TIMING;
      core = drawn.plan.cores().get(0).core();
      isEdf = drawn.plan.system().admission().isEdf();
      tasks = drawn.plan.cores().get(0).tasks();
      jobs = drawn.scripts.get(0).jobs();
      events = drawn.simulated().get(0);
    }

    void write(StringBuilder out) {
      append(out, isEdf ? 1 : 0, tasks.size(), jobs.size());
      for (PlannedTask planned : tasks) {
        Task task = planned.task();
        append(out, task.isHi() ? 1 : 0, task.preemptive() ? 0 : 1, planned.rank());
        append(out, task.deadline(), planned.virtualDeadline());
        append(out, planned.budget().lo(), planned.budget().hi());
        if (hasTiming) {
          boolean isKept = task.inHiMode() != null;
          append(out, isKept ? task.inHiMode().every() : 0);
          append(out, isKept ? task.service(Mode.HI, core).budget() : 0);
          append(out, longestQueue(tasks.indexOf(planned)));
        }
        append(out, task.uses().size());
        task.uses().forEach(use -> append(out, RESOURCES.indexOf(use.resource())));
        out.append('\n');
      }
      for (ScriptedJob job : jobs) {
        append(out, job.task(), job.arrival(), job.release(), job.execution(), job.noticeDelay());
        append(out, job.steps().size());
        job.steps().forEach(s -> append(out, RESOURCES.indexOf(s.resource()), s.at(), s.length()));
        out.append('\n');
      }
    }

    private boolean queues(int task) {
      return tasks.get(task).task().deadline() > tasks.get(task).task().period();
    }

    /** A queue with no room to spare wraps around. */
    private int longestQueue(int task) {
      int pending = 0;
      int most = 1;
      for (Event event : events) {
        if (event.task() == task) {
          switch (event.kind()) {
            case RELEASE -> most = Math.max(most, ++pending);
            case COMPLETE, DROP, CONTAIN -> pending--;
            default -> {}
          }
        }
      }
      return queues(task) ? most - 1 : 0;
    }

    private static void append(StringBuilder out, long... numbers) {
      for (long number : numbers) {
        out.append(number).append(' ');
      }
    }

    /** The monitor has one event for a drop, whatever its cause. */
    List<String> simulated() {
      return comparable(
          events.stream()
              .filter(event -> event.kind() != EventKind.MISS)
              .map(event -> event.time() + " " + event.kind() + " " + event.task())
              .map(line -> line.replace("CONTAIN", "DROP")));
    }

    /** A give can end HI mode before its job ends, so the order within an instant is left open. */
    List<String> comparable(Stream<String> decisions) {
      long end = firstDifference();
      return decisions
          .takeWhile(line -> Long.parseLong(line.substring(0, line.indexOf(' '))) < end)
          .sorted()
          .toList();
    }

    /**
     * After a miss by a task without a queue, the simulator queues jobs that the monitor skips. It
     * also preempts on a tie.
     */
    private long firstDifference() {
      List<Long> times = new ArrayList<>(List.of(Long.MAX_VALUE));
      events.stream()
          .filter(e -> e.kind() == EventKind.MISS && !queues(e.task()))
          .forEach(e -> times.add(e.time()));
      for (ScriptedJob a : isEdf ? jobs : List.<ScriptedJob>of()) {
        for (ScriptedJob b : jobs) {
          PlannedTask first = tasks.get(a.task());
          PlannedTask second = tasks.get(b.task());
          long gap = b.arrival() - a.arrival();
          if (a.task() < b.task()
              && (gap == first.virtualDeadline() - second.virtualDeadline()
                  || gap == first.task().deadline() - second.task().deadline())) {
            times.add(Math.max(a.release(), b.release()));
          }
        }
      }
      return times.stream().mapToLong(time -> time).min().orElseThrow();
    }
  }
}
