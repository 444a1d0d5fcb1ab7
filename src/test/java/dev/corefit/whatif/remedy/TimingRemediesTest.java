package dev.corefit.whatif.remedy;

import static dev.corefit.whatif.Samples.US;
import static dev.corefit.whatif.Samples.chain;
import static dev.corefit.whatif.Samples.chained;
import static dev.corefit.whatif.Samples.hi;
import static dev.corefit.whatif.Samples.kept;
import static dev.corefit.whatif.Samples.lo;
import static dev.corefit.whatif.Samples.review;
import static dev.corefit.whatif.Samples.system;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import dev.corefit.model.Admission;
import dev.corefit.model.Chain;
import dev.corefit.model.Release;
import dev.corefit.model.Strategy;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.TaskBuilder;
import dev.corefit.resolve.Resolver;
import dev.corefit.whatif.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Remedies for chains, and where tasks are degraded, have offsets or run in the background. */
class TimingRemediesTest {
  @TempDir Path root;

  private static List<String> remedies(SystemSpec system) {
    return Samples.remedies(review(system)).stream().map(Remedy::text).toList();
  }

  /** From a to b the reaction is 1330us and the age 1030us. */
  private static SystemSpec apart(TaskBuilder a) {
    return system(2, a.cores(1), lo("b", 300, 20).cores(2));
  }

  @Test
  void raisesABrokenLimitOrShortensALink() {
    assertThat(remedies(chained(apart(lo("a", 1000, 10)), chain("ab", 1325, 0, "a", "b"))))
        .contains(
            "raise the 'reaction' of chain 'ab' from 1.325ms to 1.33ms",
            "shorten the period of 'a' from 1ms to 995us, and its deadline to the same",
            "shorten the period of 'b' from 300us to 295us, and its deadline to the same",
            "lower the wcet of 'a' by 5us, from 10us to 5us");
  }

  @Test
  void raisesEveryLimitThatIsInTheWayAndNoOther() {
    SystemSpec system =
        chained(
            apart(lo("a", 1000, 10)),
            chain("ab", 1300, 1000, "a", "b"),
            chain("ba", 1200, 400, "b", "a"));

    assertThat(remedies(system))
        .contains(
            "raise the 'reaction' of chain 'ab' from 1.3ms to 1.33ms, the 'age' of chain 'ab' from"
                + " 1ms to 1.03ms and the 'reaction' of chain 'ba' from 1.2ms to 1.33ms");
  }

  @Test
  void eitherOfTwoChainsThatCompeteCanYield() {
    SystemSpec system =
        chained(
            system(1, lo("a", 100, 30), lo("b", 100, 20)),
            chain("one", 0, 30, "a"),
            chain("two", 0, 20, "b"));

    assertThat(remedies(system))
        .contains(
            "raise the 'age' of chain 'one' from 30us to 50us",
            "raise the 'age' of chain 'two' from 20us to 50us");
  }

  @Test
  void shortensTheLongestGapOfASporadicTask() {
    TaskBuilder a = lo("a", 500, 10).release(Release.SPORADIC).maxPeriod(1000 * US);

    assertThat(remedies(chained(apart(a), chain("ab", 0, 800, "a", "b"))))
        .contains(
            "shorten the max_period of 'a' from 1ms to 770us, if its events do come that often")
        .noneMatch(text -> text.contains("the period of"));
  }

  @Test
  void shortensADeadlineUnderEdfOnly() {
    SystemSpec system = chained(apart(lo("a", 1000, 10)), chain("ab", 0, 1500, "a", "b"));

    assertThat(remedies(SystemBuilder.from(system).admission(Admission.ECDF).build()))
        .contains("shorten the deadline of 'a' from 1ms to 200us");
  }

  @Test
  void offersAutoWhereAGreedyStrategyBreaksALimit() {
    SystemSpec system =
        chained(
            system(2, lo("a", 100, 30), lo("b", 100, 30)),
            chain("one", 0, 30, "a"),
            chain("two", 0, 30, "b"));

    assertThat(remedies(SystemBuilder.from(system).strategy(Strategy.CA_UDP).build()))
        .contains("set 'strategy: auto' (--strategy auto)");
  }

  @Test
  void aPeriodStaysWholeTicksAndNoTickBreaksAnOffset() throws IOException {
    String yaml =
        """
        board: {cores: 1}
        rtos: {name: freertos, tick: 1kHz}
        overheads: {tick: 300us}
        tasks:
          - {name: a, period: 100ms, offset: 2ms, wcet: 10ms}
        chains:
          - {name: own, tasks: [a], reaction: 115ms}
        """;
    Folder folder = new Folder(root);

    assertThat(Cli.run("check", folder.write("s.yaml", yaml)).exits(1).out())
        .containsPattern("shorten the period of 'a' .* from 100ms to \\d+ms")
        .contains("--tick 500Hz");
    assertThat(Cli.run("check", folder.write("s.yaml", yaml.replace("2ms", "1ms"))).exits(1).out())
        .doesNotContain("--tick");
  }

  /** The HI task responds in 22 with a wcet of 1, 23 with every 2. */
  private static SystemSpec degraded(long deadline) {
    return system(
        1,
        lo("slow", 6, 3).inHiMode(kept(1, 0)).priority(2),
        hi("vital", 40, 4, 14).deadline(deadline * US).priority(1));
  }

  @Test
  void keepsLessInHiModeOrFailingThatNothing() {
    assertThat(remedies(degraded(23)))
        .contains(
            "set 'wcet: 1us' in the 'in_hi_mode' of 'slow', which now keeps 3us a job",
            "set 'every: 2' in the 'in_hi_mode' of 'slow', which now keeps every release")
        .noneMatch(text -> text.contains("remove 'in_hi_mode'") || text.contains("admission"));
  }

  @Test
  void dropsATaskUnlessThatWouldWeakenALimit() {
    SystemSpec system =
        system(1, lo("slow", 100, 50).inHiMode(kept(1, 1)), hi("vital", 100, 10, 90));
    String removal = "remove 'in_hi_mode' from 'slow', so that HI mode drops it";

    assertThat(remedies(system)).contains(removal);
    assertThat(remedies(chained(system, chain("own", 900, 0, "slow")))).doesNotContain(removal);
  }

  @Test
  void cutsABudgetAsFarAsThatOfHiModeAndNoFurther() {
    TaskBuilder other = hi("other", 100, 50, 50);
    TaskBuilder full = lo("full", 100, 60);

    assertThat(remedies(system(1, full.inHiMode(kept(1, 50)), other)))
        .contains("lower the wcet of 'full' by 10us, from 60us to 50us");
    assertThat(remedies(system(1, full.inHiMode(kept(1, 51)), other)))
        .isNotEmpty()
        .noneMatch(text -> text.contains("wcet of 'full'"));
  }

  @Test
  void setsTheBudgetOfHiModeForOneTypeOfCore() throws IOException {
    String yaml =
        """
        board: {cores: [{type: fast}, {type: slow}]}
        tasks:
          - {name: a, period: 40ms, deadline: 23ms, wcet: {lo: 4ms, hi: 14ms}, cores: 0}
          - {name: b, criticality: LO, period: 6ms, wcet_on: {fast: 3ms, slow: 9ms}, in_hi_mode: true}
        """;
    Folder folder = new Folder(root);

    assertThat(Cli.run("check", folder.write("s.yaml", yaml)).exits(1).out())
        .contains("set 'fast: 1.5ms' in the 'wcet_on' of the 'in_hi_mode' of 'b'");
    Cli.run("check", folder.write("s.yaml", yaml.replace("true", "{wcet_on: {fast: 1.5ms}}")))
        .exits(0);
  }

  /** The plain twin: plans with each raised limit one step lower. */
  @Test
  void aBrokenLimitIsAlwaysRaisedAndByNoMoreThanIsNeeded() {
    int raised = 0;
    for (int seed = 0; seed < 150; seed++) {
      SystemSpec system = Samples.Keys.TIMING.system(new SplittableRandom(seed), 0.7, 0.4);
      if (system.chains().isEmpty() || review(system).passes()) {
        continue;
      }
      List<Remedy> limits =
          Samples.remedies(review(system)).stream()
              .filter(remedy -> remedy.kind() == Remedy.Category.LIMIT)
              .toList();
      assertThat(limits).as("seed %d", seed).isNotEmpty();
      for (Remedy remedy : limits) {
        for (SystemSpec lower : eachOneStepLower(Resolver.ifValid(remedy.changed()), system)) {
          assertThat(review(lower).passes()).as("seed %d: %s", seed, remedy.text()).isFalse();
          raised++;
        }
      }
    }
    assertThat(raised).isGreaterThanOrEqualTo(15);
  }

  private static List<SystemSpec> eachOneStepLower(SystemSpec changed, SystemSpec before) {
    List<SystemSpec> all = new ArrayList<>();
    for (int i = 0; i < changed.chains().size(); i++) {
      Chain now = changed.chains().get(i);
      Chain old = before.chains().get(i);
      for (boolean isAge : new boolean[] {false, true}) {
        if (!(isAge ? now.age().equals(old.age()) : now.reaction().equals(old.reaction()))) {
          Chain[] chains = changed.chains().toArray(Chain[]::new);
          chains[i] =
              chain(
                  now.name(),
                  now.reaction().orElse(0) / US - (isAge ? 0 : 1),
                  now.age().orElse(0) / US - (isAge ? 1 : 0),
                  now.tasks().toArray(String[]::new));
          all.add(chained(changed, chains));
        }
      }
    }
    return all;
  }
}
