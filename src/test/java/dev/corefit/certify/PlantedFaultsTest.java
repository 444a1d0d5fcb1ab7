package dev.corefit.certify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.corefit.cli.Cli;
import dev.corefit.model.Admission;
import dev.corefit.model.SystemSpec;
import dev.corefit.plan.Planner;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plants one fault at a time in the source of the fast analyses, compiles it, and plans seeded
 * systems with it. The certifier must refuse some plan. Under AMC, where the sound analysis finds
 * priorities whenever any pass, it must also let through nothing that this rejects.
 */
class PlantedFaultsTest {
  private static final int MOST_SYSTEMS = 3000;
  private static final int LEAST_SYSTEMS = 100;

  enum Fault {
    M_WITHOUT_THE_DEADLINE(
        Admission.AMC_MAX, "amc/Equations", "j.timing.deadline() - first;", "-first;"),
    M_ONE_JOB_SHORT(
        Admission.AMC_MAX,
        "amc/Equations",
        "j.timing.deadline() - first;",
        "j.timing.deadline() - first - T;"),
    M_ROUNDED_DOWN(
        Admission.AMC_MAX,
        "amc/Equations",
        "j.timing.deadline() - first;",
        "j.timing.deadline() - first - T + 1;"),
    M_LESS_THE_JITTER(
        Admission.AMC_MAX,
        "amc/Equations",
        "j.timing.deadline() - first;",
        "j.timing.deadline() - first - offsetOfN;"),
    M_FROM_THE_LAST_INSTANT(
        Admission.AMC_MAX,
        "amc/Equations",
        "j.timing.deadline() - first;",
        "j.timing.deadline() - last;"),
    A_SWITCH_INSTANT_SKIPPED(
        Admission.AMC_MAX,
        "amc/Equations",
        "lateStart = instantAfter(middle, steps);",
        "lateStart = Math.min(worst.last(), instantAfter(instantAfter(middle, steps), steps));"),
    ONE_LO_JOB_FEWER(
        Admission.AMC_RTB,
        "amc/Equations",
        "jobsUpTo(last, j.timing) * j.lo;",
        "(jobsUpTo(last, j.timing) - 1) * j.lo;"),
    BLOCKING_LOST_AT_THE_SWITCH(Admission.AMC_RTB, "amc/Equations", "Z + B + loWork", "Z + loWork"),
    ITERATION_STOPS_EARLY(
        Admission.AMC_MAX, "amc/Recurrence", "if (next <= r)", "if (next <= r + r / 64)"),
    TERMS_MERGED_ACROSS_JITTERS(Admission.AMC_MAX, "amc/Workload", "task.jitter(),", "0,"),
    BOUND_WITHOUT_JITTER(
        Admission.AMC_RTB,
        "amc/Responses",
        "OptionalLong.of(w + task.jitter())",
        "OptionalLong.of(w)"),
    ONE_CONTEXT_SWITCH_A_JOB(Admission.AMC_MAX, "CoreTest", "2 * (contextSwitch", "(contextSwitch"),
    DROPPED_JOBS_BLOCK_ONLY_FROM_BELOW(
        Admission.AMC_MAX, true, "amc/Blocking", "!tasks.get(i).isHi()", "false"),
    GLOBAL_SECTIONS_BLOCK_USERS_ONLY(
        Admission.AMC_MAX, true, "amc/Blocking", "resource.isGlobal || ", ""),
    NO_SECTION_BEFORE_THE_SWITCH(
        Admission.AMC_MAX, true, "amc/Equations", " + hp.blocking.hi.length()", ""),
    NO_LAST_SECTION_OF_A_LO_JOB(
        Admission.AMC_MAX, true, "CoreTest", " + conduct.longestSection()", ""),
    NO_SPINNING_IN_THE_LAST_SECTION(
        Admission.AMC_MAX, true, "Msrp", "task.isHi() ? S :", "true ? S :"),
    EXTERNAL_TASKS_STOP_NO_HOLDER(
        Admission.AMC_MAX, true, "Msrp", "if (task.conduct().isExternal())", "if (false)"),
    NO_BLOCKING_AFTER_A_SLEEP(Admission.AMC_MAX, true, "Msrp", "if (anySleeps)", "if (false)"),
    BUSY_PERIOD_ENDS_WITH_THE_JOB(
        Admission.AMC_MAX,
        true,
        "amc/BusyPeriod",
        "if (e <= nextRelease(q))",
        "if (f <= nextRelease(q))"),
    A_JOB_BEGINS_AT_NO_COST(Admission.AMC_MAX, true, "CoreTest", "1 + inAndOut + slept", "1"),
    A_BEGUN_JOB_IS_NOT_INTERRUPTED(
        Admission.AMC_MAX, true, "amc/Equations", "f.solve(w, steps)", "w + rest"),
    ONE_JOB_DESPITE_A_LONG_DEADLINE(
        Admission.AMC_MAX, true, "Demand", "deadline <= period && ", ""),
    A_KEPT_JOB_FEWER(Admission.AMC_MAX, true, "amc/Equations", "+ k - 1) *", "+ k) *"),
    KEPT_TASKS_SEE_NO_SWITCH(Admission.AMC_MAX, true, "Demand", "isHi || kept.every > 0", "isHi"),
    BACKGROUND_TASKS_BLOCK_NOBODY(
        Admission.AMC_MAX, true, "amc/Blocking", "problem.background().isEmpty()", "true"),
    ANY_READER_ON_THE_CORE_WAITS(
        Admission.AMC_MAX,
        true,
        "Latency",
        "reader.planned.rank() > writer.planned.rank()",
        "true"),
    A_READER_WAITS_FOR_A_SLEEPER(
        Admission.AMC_MAX, true, "Latency", "!writer.canBeOvertaken", "true"),
    A_WRITER_HAS_NO_JITTER(Admission.AMC_MAX, true, "Latency", "writer.task().jitter() + ", ""),
    LATENCY_LEFT_OUT(Admission.ECDF, "edf/Supply", "latency = problem.latency();", "latency = 0;"),
    RELEASES_COST_NOTHING(Admission.EY, "CoreProblem", "task.releaseCost() > 0", "false"),
    DENSITY_WITHOUT_THE_BURST(
        Admission.EDF_VD,
        "edf/ScaledDeadlines",
        "Ratio.of(bound.burst(), set.shortestDeadline(set.size))",
        "Ratio.ZERO"),
    DEADLINES_SCALED_TOO_FAR(
        Admission.EDF_VD,
        "edf/ScaledDeadlines",
        "least.longValueExact()",
        "Math.max(1, least.longValueExact() - 1)"),
    BOUND_IGNORED(
        Admission.EDF_VD,
        "edf/Edf",
        "return ProofResult.failed(set.deadline, bound::describe);",
        "return DemandScan.plainEdf(set);"),
    HORIZON_TOO_NEAR(Admission.EY, "edf/TaskSet", "BinaryFraction.quotient(lead, spare)", "lead"),
    INTERRUPT_JITTER_IGNORED(Admission.EY, "edf/Supply", "t + jitters[k]", "t"),
    END_OF_RAMP_NOT_CHECKED(
        Admission.EY, "edf/CarryOverScan", "peak > l && failsAt(peak)", "false"),
    LO_MODE_NOT_CHECKED_AGAIN(Admission.EY, "edf/Tuning", "violation.isEmpty()", "true"),
    OVERRUNS_LEFT_OUT_OF_THE_WHOLE(
        Admission.ECDF,
        "edf/SwitchScan",
        "Math.min(due, stretch.jobs[i])",
        "Math.min(due - Long.signum(due), stretch.jobs[i])"),
    PART_OF_A_JOB_BEFORE_THE_SWITCH_LEFT_OUT(
        Admission.ECDF, "edf/SwitchScan", "beforeSwitch += Math.min(into, lo);", ""),
    DROPPED_JOBS_DO_NOT_BLOCK(Admission.EY, true, "edf/Blocking", "!j.isHi || ", ""),
    DEMAND_WITHOUT_BLOCKING(
        Admission.EY,
        true,
        "edf/DemandScan",
        "sum + set.blocking.within(t, due, budget).length()",
        "sum"),
    NO_SECTION_AT_THE_SWITCH(
        Admission.EY, true, "edf/Supply", "other.latency + lost", "other.latency"),
    HORIZON_WITHOUT_BLOCKING(Admission.EY, true, "edf/TaskSet", "offset + beta()", "offset"),
    DENSITY_WITH_ONE_SECTION(
        Admission.EDF_VD, true, "edf/DensityBound", "2 * set.beta()", "set.beta()"),
    DENSITY_DESPITE_JITTER(Admission.EDF_VD, true, "edf/ScaledDeadlines", "set.hasJitter", "false"),
    ECDF_DESPITE_SECTIONS(
        Admission.ECDF, true, "edf/TaskSet", "!hasJitter && blocking.size() == 0", "!hasJitter"),
    ECDF_DESPITE_JITTER(
        Admission.ECDF,
        true,
        "edf/TaskSet",
        "!hasJitter && blocking.size() == 0",
        "blocking.size() == 0"),
    HALF_THE_JITTER(
        Admission.EY,
        true,
        "edf/TaskSet",
        "task.window();\n      jitter[i] = task.jitter();",
        "task.deadline() - (jitter[i] = task.jitter() / 2);");

    final Admission test;

    /** Whether it takes {@link SharingEdgeSystems} to show it. */
    final boolean needsSharing;

    final String source;
    final String sound;
    final String faulty;

    Fault(Admission test, String type, String sound, String faulty) {
      this(test, false, type, sound, faulty);
    }

    Fault(Admission test, boolean needsSharing, String type, String sound, String faulty) {
      this.test = test;
      this.needsSharing = needsSharing;
      this.source = "src/main/java/dev/corefit/analysis/" + type + ".java";
      this.sound = sound;
      this.faulty = faulty;
    }
  }

  @ParameterizedTest
  @EnumSource
  void theCertifierCatchesIt(Fault fault, @TempDir Path folder) throws Exception {
    Class<?> planner =
        compile(fault, folder, "(analysis|partition|plan)").loadClass(Planner.class.getName());
    Method plan = planner.getMethod("plan", SystemSpec.class);
    int caught = 0;
    for (int seed = 0; seed < MOST_SYSTEMS && (caught == 0 || seed < LEAST_SYSTEMS); seed++) {
      List<SystemSpec> tried = new ArrayList<>();
      long drawn = 4L * seed;
      EdgeSystems.draw(
          drawn,
          fault.test,
          40,
          1500,
          bare -> {
            SystemSpec system = fault.needsSharing ? SharingEdgeSystems.of(bare, drawn) : bare;
            return tried.add(system) && EdgeSystems.isAdmitted(system);
          });
      for (SystemSpec system : tried) {
        try {
          Object faulty = plan.invoke(null, system);
          if (!fault.test.isEdf()
              && (boolean) faulty.getClass().getMethod("isAdmitted").invoke(faulty)) {
            assertThat(EdgeSystems.isAdmitted(system)).as("let through: %s", system).isTrue();
          }
        } catch (InvocationTargetException e) {
          assertThat(e.getCause()).as("%s", system).isInstanceOf(NotCertifiedException.class);
          assertThatCode(() -> Planner.plan(system))
              .as("without the fault")
              .doesNotThrowAnyException();
          caught++;
        }
      }
    }
    assertThat(caught).isPositive();
  }

  @Test
  void aDisagreementIsExit3OnEveryPathAndWritesNothing(@TempDir Path folder) throws Exception {
    String system = "board: {cores: 1}\ntasks: [{name: a, period: 10ms, wcet: 1ms, jitter: 2ms}]\n";
    Path file = Files.writeString(folder.resolve("system.yaml"), system);
    Path lock = folder.resolve("plan.lock");
    Path out = folder.resolve("out");
    assertThat(Cli.run("generate", file, "--lock", lock, "-o", folder.resolve("sound")).status())
        .isZero();
    Method run =
        compile(Fault.BOUND_WITHOUT_JITTER, folder, "\\w+")
            .loadClass(Cli.class.getName())
            .getMethod("run", Object[].class);
    for (Object[] words :
        new Object[][] {
          {"check", file},
          {"check", file, "--lock", lock},
          {"generate", file, "-o", out},
          {"margins", file},
          {"simulate", file, "--force"}
        }) {
      assertThat(run.invoke(null, (Object) words).toString())
          .contains("status=3", "the certifier cannot confirm")
          .doesNotContain("admitted");
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void marginsAndRemediesAreCertifiedToo(@TempDir Path folder) throws Exception {
    String system =
        """
        board: {cores: 1}
        admission: ey
        tasks: [{name: a, period: 10ms, wcet: %s}]
        interrupts: [{name: i, period: 10ms, wcet: 1ms, jitter: 5ms}]
        """;
    Path roomy = Files.writeString(folder.resolve("roomy.yaml"), system.formatted("1ms"));
    Path overfull = Files.writeString(folder.resolve("overfull.yaml"), system.formatted("9.5ms"));
    Method run =
        compile(Fault.INTERRUPT_JITTER_IGNORED, folder, "\\w+")
            .loadClass(Cli.class.getName())
            .getMethod("run", Object[].class);
    assertThat(run.invoke(null, (Object) new Object[] {"check", roomy}).toString())
        .contains("status=0");
    for (Object[] words : new Object[][] {{"margins", roomy}, {"check", overfull}}) {
      assertThat(run.invoke(null, (Object) words).toString())
          .contains("status=3", "the certifier cannot confirm");
    }
  }

  /** Returns a loader with the fault, which has classes of its own for the given packages. */
  private static ClassLoader compile(Fault fault, Path folder, String packages) throws IOException {
    return new FaultyBuild(folder).plant(fault.source, fault.sound, fault.faulty).load(packages);
  }
}
