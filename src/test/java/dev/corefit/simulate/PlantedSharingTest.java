package dev.corefit.simulate;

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
class PlantedSharingTest {
  private static final String SOURCES = "src/main/java/dev/corefit/";
  private static final String CERTIFY = "certifier(system, pins, cores)";
  private static final int MOST_SYSTEMS = 3000;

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
        "analysis/amc/NonPreemptive",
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
    NO_LINGERING_FOR_EXTERNAL_TASKS("simulate/Scheduler", "now + core.linger;", "now;", EXTERNAL);

    final String source;
    final String sound;
    final String faulty;

    /** The systems have just these, so that the fault is soon found. */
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
            .loadClass(PlantedSharingTest.class.getName())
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
    Campaign campaign = new Campaign(test, true, Planner::plan);
    for (long seed = from; seed < to; seed++) {
      campaign.attempt(new RandomSystem(seed, test, true, fault.features), seed);
      if (!campaign.faults.isEmpty()) {
        return seed;
      }
    }
    return -1;
  }
}
