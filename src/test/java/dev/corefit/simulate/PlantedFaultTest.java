package dev.corefit.simulate;

import static dev.corefit.simulate.RandomSystem.Feature.BLOCKING;
import static dev.corefit.simulate.RandomSystem.Feature.EXTERNAL;
import static dev.corefit.simulate.RandomSystem.Feature.INTERRUPTS;
import static dev.corefit.simulate.RandomSystem.Feature.MONITOR_COST;
import static dev.corefit.simulate.RandomSystem.Feature.NON_PREEMPTIVE;
import static dev.corefit.simulate.RandomSystem.Feature.RESOURCES;
import static dev.corefit.simulate.RandomSystem.Feature.SUSPENSION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.certify.FaultyBuild;
import dev.corefit.model.Admission;
import dev.corefit.plan.Planner;
import dev.corefit.simulate.RandomSystem.Feature;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Weakens one formula of the analysis, or one of the rules that it relies on, and takes the
 * certifier away. The campaign must then find a fault, in a system that has none otherwise.
 */
class PlantedFaultTest {
  private static final String SOURCES = "src/main/java/dev/corefit/";
  private static final String CERTIFY = "certifier(system, pins, cores)";
  private static final int MOST_SYSTEMS = 50_000;

  enum Fault {
    NO_SECTION_AS_THE_BUDGET_ENDS(
        "analysis/CoreTest", " + conduct.longestSection();", ";", RESOURCES),
    NO_BLOCKING_BY_LO_TASKS_ABOVE(
        "analysis/amc/Blocking", "!tasks.get(i).isHi()", "false", RESOURCES),
    GLOBAL_SECTIONS_BLOCK_USERS_ONLY(
        "analysis/amc/Blocking", "resource.isGlobal || ", "", RESOURCES),
    NO_SPIN(
        "analysis/Msrp",
        "spins.on(lock.resource())",
        "Math.min(1, spins.on(lock.resource()))",
        RESOURCES),
    HOLD_WITHOUT_INTERRUPTS(
        "analysis/Msrp", "core.interference();", "new ArrayList<>();", RESOURCES, INTERRUPTS),
    HOLD_WITHOUT_EXTERNAL_TASKS(
        "analysis/Msrp", "if (task.conduct().isExternal())", "if (false)", RESOURCES, EXTERNAL),
    ONLY_THE_FIRST_NON_PREEMPTIVE_JOB(
        "analysis/amc/BusyPeriod",
        "return (q + 1) * task.period() - task.jitter();",
        "return due(MOST_JOBS);",
        NON_PREEMPTIVE),
    NO_BLOCKING_AFTER_A_SLEEP(
        "analysis/Msrp", "if (anySleeps)", "if (false)", RESOURCES, SUSPENSION),
    FREE_TAKES_AND_GIVES(
        "analysis/CoreTest", "use.count() * (2 * monitor + raising)", "0", RESOURCES, MONITOR_COST),
    NO_BLOCKING_UNDER_EDF("analysis/edf/Blocking", "lock.x()", "1", RESOURCES),
    LAST_COME_FIRST_SERVED(
        "simulate/Locks",
        "queue(resource).addLast(core);",
        "CoreRun holder = queue(resource).pollFirst(); queue(resource).addFirst(core);"
            + " if (holder != null) { queue(resource).addFirst(holder); }",
        RESOURCES),
    A_DROP_DOES_NOT_WAIT(
        "simulate/Scheduler",
        "job.doom = reason;",
        "job.doom = reason; if (!job.section.isGlobal()) { removeCeiling(job); }",
        RESOURCES),
    A_GIVE_IS_NO_PREEMPTION_POINT(
        "simulate/Scheduler",
        "isPreemptive() || !job.ready) {",
        "isPreemptive() && !(job.nextStep() != null && job.nextStep().by() <= job.executed)"
            + " || !job.ready) {",
        RESOURCES),
    NO_LINGERING_FOR_EXTERNAL_TASKS("simulate/Scheduler", "now + core.linger;", "now;", EXTERNAL),
    BLOCKING_AFTER_A_SLEEP_IS_ALWAYS_CHARGED(
        "analysis/CoreTest",
        " + task.suspension().count() * task.blocking();",
        ";",
        SUSPENSION,
        BLOCKING),
    BUSY_PERIOD_STOPS_ON_F(
        "analysis/amc/BusyPeriod", "if (e <= nextRelease(q))", "if (f <= nextRelease(q))"),
    ONLY_THE_FIRST_QUEUED_JOB(
        "analysis/amc/BusyPeriod",
        "return (q + 1) * task.period() - task.jitter();",
        "return task.conduct().isPreemptive() ? due(MOST_JOBS) : (q + 1) * task.period() - task.jitter();"),
    A_BUSY_TASK_LOSES_ITS_RELEASE(
        "simulate/Scheduler",
        "if (isShed ||",
        "if (isShed || (latest[job.task] != null && latest[job.task].ready) ||"),
    RETURN_WHEN_THE_LAST_HI_JOB_ENDS(
        "simulate/Scheduler",
        "hiMode && picked() == null &&",
        "hiMode && raised.isEmpty() && readyJobs().stream().noneMatch(j -> core.tasks[j.task].isHi()) &&"),
    A_SWITCH_CLEARS_THE_SKIP_COUNT(
        "simulate/Scheduler",
        "hiMode = true;",
        "hiMode = true; java.util.Arrays.fill(skipped, 0);"),
    A_SWITCH_FILLS_THE_SKIP_COUNT(
        "simulate/Scheduler",
        "hiMode = true;",
        "hiMode = true; java.util.Arrays.fill(skipped, 9);"),
    A_SWITCH_CUTS_A_BUDGET(
        "simulate/Scheduler",
        "queue.clear();",
        "queue.clear(); jobs.forEach(j -> j.isDegraded |= budgetLeft(j) > core.tasks[j.task].saving());"),
    RELEASES_BEFORE_THE_SWITCH(
        "simulate/CoreRun",
        "if (overrunning != null) {",
        "if (overrunning != null) { arrivals.deliver(now, this);"),
    ONE_KEPT_JOB_FEWER("analysis/amc/Equations", "j.timing) + k - 1)", "j.timing) + 2 * k - 1)"),
    KEPT_TASKS_TESTED_IN_LO_MODE_ONLY(
        "analysis/PlannedTasks",
        "roundUp(result.responseHi())",
        "roundUp(task.inHiMode() == null ? result.responseHi() : result.responseLo())"),
    NO_JITTER_IN_A_LINK(
        "analysis/Latency", "writer.task().jitter() + system.overheads().releaseJitter();", "0;"),
    SHORT_LINKS_UNDER_EDF(
        "analysis/Latency",
        "if (system.admission().isEdf()) {",
        "if (system.admission().isEdf()) { if (next != null && next.core == own.core"
            + " && next.planned.virtualDeadline() > writer.virtualDeadline()) {"
            + " return writer.task().jitter() + system.overheads().releaseJitter(); }"),
    SHORT_LINKS_BEHIND_A_SLEEPER(
        "analysis/Latency", "planned.task().suspension().count() > 0 || ", ""),
    A_KEPT_TASK_KEEPS_ITS_PERIOD(
        "analysis/Latency", "task.longestGap(mode)", "task.longestGap(Mode.LO)"),
    A_BOUND_THROUGH_A_DROPPED_TASK(
        "analysis/Latency",
        "isKept ? latencies(chain, Mode.HI) : null",
        "latencies(chain, isKept ? Mode.HI : Mode.LO)");

    final String source;
    final String sound;
    final String faulty;

    /** The systems have just these; with none, they are those of the wide campaign. */
    @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable one.
    final Set<Feature> features;

    Fault(String type, String sound, String faulty, Feature... features) {
      this.source = SOURCES + type + ".java";
      this.sound = sound;
      this.faulty = faulty;
      this.features = Set.of(features);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theCampaignCatchesIt(Fault fault, @TempDir Path folder) throws Exception {
    Method search =
        new FaultyBuild(folder)
            .plant(fault.source, fault.sound, fault.faulty)
            .plant(SOURCES + "plan/Planner.java", CERTIFY, "if (false) " + CERTIFY)
            .load("(analysis|partition|plan|simulate)")
            .loadClass(PlantedFaultTest.class.getName())
            .getDeclaredMethod("firstFault", String.class, long.class, long.class);
    search.setAccessible(true);
    long seed = (long) search.invoke(null, fault.name(), 0, MOST_SYSTEMS);

    System.out.println(fault + ": caught at seed " + seed);
    assertThat(seed).isNotNegative();
    assertThat(firstFault(fault.name(), seed, seed + 1)).as("without the fault").isNegative();
  }

  /** Returns the first seed of a range whose system shows a fault, or -1. */
  private static long firstFault(String name, long from, long to) {
    Fault fault = Fault.valueOf(name);
    Admission test = fault.source.contains("/edf/") ? Admission.EY : Admission.AMC_RTB;
    Campaign campaign =
        fault.features.isEmpty()
            ? Campaign.wide()
            : new Campaign(test, RandomSystem.Scope.SHARING, Planner::plan);
    for (long seed = from; seed < to; seed++) {
      campaign.attempt(seed, fault.features);
      if (!campaign.faults.isEmpty()) {
        System.out.println(campaign.faults.get(0).lines().findFirst().orElseThrow());
        return seed;
      }
    }
    return -1;
  }
}
