package dev.corefit.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.model.Admission;
import dev.corefit.plan.Planner;
import dev.corefit.simulate.RandomSystem.Scope;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sets verdicts against running schedules. docs/simulator.md gives the command for a long run. */
class CampaignTest {
  /** Admitted systems for each test. */
  private static final int SYSTEMS = Integer.getInteger("corefit.campaign.systems", 200);

  private static final long SEED = Long.getLong("corefit.campaign.seed", 1);
  private static final int MOST_FAULTS = 5;
  private static final int MOST_TO_CATCH_ONE = 1000;

  @ParameterizedTest
  @EnumSource
  void noAdmittedSystemMissesOrPassesItsBound(Admission admission) {
    long firstSeed = SEED << 32;
    Campaign campaign =
        new Campaign(admission, Scope.PLAIN, Planner::plan).run(firstSeed, SYSTEMS, MOST_FAULTS);

    System.out.println(campaign.summary());
    assertThat(campaign.faults).isEmpty();
    assertThat(campaign.features).hasSize(admission.isEdf() ? 11 : 15);
    assertThat(campaign.modeSwitches).isGreaterThan(10L * SYSTEMS);
    assertThat(campaign.closeTasks).as("tasks near their bound").isGreaterThan(campaign.tasks / 50);
  }

  @ParameterizedTest
  @EnumSource
  void norDoesOneWhoseTasksShareOrSleep(Admission admission) {
    Campaign campaign =
        new Campaign(admission, Scope.SHARING, Planner::plan).run(SEED << 32, SYSTEMS, MOST_FAULTS);

    System.out.println("sharing, " + campaign.summary());
    assertThat(campaign.faults).isEmpty();
    assertThat(campaign.features).hasSize(admission.isEdf() ? 14 : 19);
    assertThat(campaign.linked).isGreaterThan(SYSTEMS / 5);
    assertThat(campaign.modeSwitches).isGreaterThan(10L * SYSTEMS);
  }

  @ParameterizedTest
  @EnumSource
  void catchesAWeakenedAnalysis(Weakened analysis) {
    Campaign campaign =
        new Campaign(analysis.admission, Scope.PLAIN, analysis::plan).run(0, MOST_TO_CATCH_ONE, 1);

    System.out.println(analysis + ": caught at admitted system " + campaign.admitted);
    assertThat(campaign.faults).isNotEmpty();
  }
}
