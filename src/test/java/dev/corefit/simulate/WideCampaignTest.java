package dev.corefit.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.simulate.RandomSystem.Feature;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs many small systems that mix every feature. docs/simulator.md gives the long run. */
class WideCampaignTest {
  private static final int SYSTEMS = Integer.getInteger("corefit.campaign.systems", 2000);
  private static final long SEED = Long.getLong("corefit.campaign.seed", 1);
  private static final int MOST_FAULTS = 5;

  /**
   * In each, a job sleeps or wakes amid the kernel's work for others, and must be charged aright.
   */
  @ParameterizedTest
  @ValueSource(longs = {30064782987L, 42949674613L, 279172878295L, 304942683834L})
  void norDoesARareOne(long seed) {
    Campaign campaign = Campaign.wide();
    campaign.attempt(seed, Set.of());

    assertThat(campaign.admitted).isOne();
    assertThat(campaign.faults).isEmpty();
  }

  @Test
  void noAdmittedSystemMissesOrPassesABound() {
    Campaign campaign = Campaign.wide().run(SEED << 32, SYSTEMS, MOST_FAULTS);

    System.out.println(campaign.summary());
    assertThat(campaign.faults).isEmpty();
    assertThat(campaign.features).containsOnlyKeys(Feature.values());
    assertThat(campaign.modeSwitches).isGreaterThan(SYSTEMS);
    assertThat(campaign.closeTasks).as("tasks near their bound").isGreaterThan(campaign.tasks / 5);
    assertThat(campaign.closeChains).as("chains near theirs").isGreaterThan(campaign.chains / 50);
  }
}
