package dev.corefit.baseline;

import static dev.corefit.whatif.Samples.US;
import static dev.corefit.whatif.Samples.chain;
import static dev.corefit.whatif.Samples.chained;
import static dev.corefit.whatif.Samples.hi;
import static dev.corefit.whatif.Samples.kept;
import static dev.corefit.whatif.Samples.lo;
import static dev.corefit.whatif.Samples.review;
import static dev.corefit.whatif.Samples.system;
import static dev.corefit.whatif.Samples.update;
import static dev.corefit.whatif.Samples.uses;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.checks.Review;
import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.model.Chain;
import dev.corefit.model.Release;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.TaskBuilder;
import dev.corefit.whatif.Samples;
import dev.corefit.whatif.remedy.Remedy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lock, with chains and with background and degraded tasks. */
class TimingLockTest {
  @TempDir Path root;

  private static Lock lockOf(SystemSpec system) {
    return review(system).nextLock(false);
  }

  private static List<String> messages(Review review, String code) {
    return review.diagnostics().stream()
        .filter(diagnostic -> diagnostic.code().equals(code))
        .map(Diagnostic::message)
        .toList();
  }

  private static List<String> moves(Review review) {
    return review.moves().stream().map(move -> move.task().name() + " " + move.text()).toList();
  }

  /** Locks a, b and c on core 0 and x, y and z on core 1, with gaps and the first most urgent. */
  private static SystemSpec six(boolean withPriorities) {
    TaskBuilder[] tasks = new TaskBuilder[6];
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = lo("abcxyz".substring(i, i + 1), 100, 10).cores(1L << (i / 3));
      tasks[i].priority(withPriorities ? 6 - 2 * (i % 3) : null);
    }
    return system(2, tasks);
  }

  @Test
  void prioritiesStayWhileTheLimitsHoldAndThenTheFewestChange() {
    Lock lock = lockOf(six(true));

    // The age is a period, 20us until b has ended and 30us until z has.
    Review holds = review(chained(six(false), chain("bz", 0, 150, "b", "z")), lock);
    SystemSpec tighter = chained(six(false), chain("bz", 0, 130, "b", "z"));

    assertThat(holds.passes()).isTrue();
    assertThat(holds.nextLock(false)).isEqualTo(lock);
    assertThat(review(tighter, lock).passes()).isFalse();
    assertThat(update(tighter, lock).passes()).isTrue();
    assertThat(moves(update(tighter, lock)))
        .singleElement()
        .asString()
        .startsWith("z from priority 2");
    assertThat(Samples.remedies(review(tighter, lock)))
        .map(Remedy::text)
        .contains("raise the 'age' of chain 'bz' from 130us to 150us");
  }

  @Test
  void oneTaskChangesCoreWhereNoPrioritiesKeepALimit() {
    TaskBuilder a = lo("a", 100, 30);
    TaskBuilder b = lo("b", 100, 30);
    TaskBuilder c = lo("c", 100, 10);
    Lock lock = lockOf(system(2, a.cores(1), b.cores(1), c.cores(1)));

    SystemSpec free = system(2, a.cores(3), b.cores(3), c.cores(3));
    Review review = update(chained(free, chain("one", 0, 30, "a"), chain("two", 0, 30, "b")), lock);

    assertThat(review.passes()).isTrue();
    assertThat(review.moves()).filteredOn(Move::changesCore).hasSize(1);
  }

  @Test
  void aNewTaskIsGivenALevelOfItsOwnForTheSakeOfAChain() {
    TaskBuilder a = lo("a", 100, 10);
    TaskBuilder far = lo("far", 100, 10).cores(2);
    Chain[] chains = {chain("one", 0, 10, "a"), chain("two", 0, 10, "far")};
    Lock lock = lockOf(chained(system(2, a.cores(1), far), chains));

    Review review = review(chained(system(2, a, far, lo("new", 100, 10).cores(1)), chains), lock);

    assertThat(review.passes()).isTrue();
    assertThat(messages(review, "lock-renumbered")).singleElement().asString().contains("'a'");
  }

  @Test
  void blamesWhatHasGrownOnAnyCoreOfTheChainAndNoOther() {
    Chain chain = chain("ab", 0, 130, "a", "b");
    TaskBuilder a = lo("a", 100, 10).cores(1);
    TaskBuilder b = lo("b", 100, 10).cores(2).priority(1);
    TaskBuilder above = lo("above", 100, 10).priority(2);
    TaskBuilder far = lo("far", 100, 10).cores(4);
    Lock lock = lockOf(chained(system(3, a, b, above.cores(2), far), chain));

    above.cores(6).budget(11 * US, 11 * US);
    Review review =
        review(chained(system(3, a, b, above, far.budget(20 * US, 20 * US)), chain), lock);

    assertThat(messages(review, "lock-grown"))
        .containsExactly(
            "chain 'ab' no longer passes, and 'above' on core 1 has grown: its wcet has risen by 1us"
                + " (10us to 11us) since it was locked");
  }

  @Test
  void blamesALinkWhoseJobsHaveBecomeRarer() {
    TaskBuilder sporadic = lo("a", 100, 10).release(Release.SPORADIC);

    assertThat(blame(lo("a", 100, 10), lo("a", 400, 10)))
        .isEqualTo("its period has risen by 300us (100us to 400us)");
    assertThat(
            blame(
                TaskBuilder.from(sporadic.maxPeriod(200 * US).build()),
                sporadic.maxPeriod(400 * US)))
        .isEqualTo("its max_period has risen by 200us (200us to 400us)");
    assertThat(blame(lo("a", 100, 10).inHiMode(kept(2, 0)), lo("a", 100, 10).inHiMode(kept(4, 0))))
        .isEqualTo("its 'every' in HI mode has risen (2 to 4)");
  }

  private static String blame(TaskBuilder before, TaskBuilder after) {
    Chain own = chain("own", 300, 0, "a");
    Review review = review(chained(system(1, after), own), lockOf(chained(system(1, before), own)));
    return String.join("; ", messages(review, "lock-grown"))
        .replace("chain 'own' no longer passes, and 'a' has changed: ", "")
        .replace(" since it was locked", "");
  }

  @Test
  void tellsOfMoreKeptInHiModeAndNotOfLess() {
    assertThat(change(lo("a", 100, 10), keeping(2, 0))).isEqualTo("it has gained 'in_hi_mode'");
    assertThat(change(keeping(4, 2), keeping(2, 3)))
        .isEqualTo(
            "its wcet in HI mode has risen by 1us (2us to 3us) and its 'every' in HI mode has fallen (4 to 2)");
    assertThat(change(keeping(1, 2), keeping(1, 0)))
        .isEqualTo("its wcet in HI mode has risen by 8us (2us to 10us)");
    assertThat(change(keeping(1, 0), keeping(2, 3))).isNull();
    assertThat(change(keeping(1, 0), lo("a", 100, 10))).isNull();
  }

  @Test
  void comparesNoPeriodOrBudgetOfABackgroundTask() {
    assertThat(change(TaskBuilder.background("a"), lo("a", 100, 10)))
        .isEqualTo("it has left the background");
    assertThat(change(lo("a", 100, 10), TaskBuilder.background("a"))).isNull();
    assertThat(
            change(TaskBuilder.background("a"), TaskBuilder.background("a").uses(uses("bus", 2))))
        .isEqualTo("it has begun to use 'bus' for 2us");
  }

  private static TaskBuilder keeping(int every, long wcet) {
    return lo("a", 100, 10).inHiMode(kept(every, wcet));
  }

  private static String change(TaskBuilder before, TaskBuilder after) {
    TaskBuilder other = hi("other", 100, 1, 1);
    Growth growth = new Growth(system(1, after, other), lockOf(system(1, before, other)));
    assertThat(growth.hasGrown(after.build())).isFalse();
    return growth.hasChanged(after.build())
        ? growth.describe(after.build()).replace(" since it was locked", "")
        : null;
  }

  @Test
  void enteringOrLeavingTheBackgroundIsAMove() {
    TaskBuilder other = hi("other", 100, 1, 1).priority(5);
    SystemSpec idle = system(1, TaskBuilder.background("a"), other);
    SystemSpec busy = system(1, lo("a", 100, 10).priority(2), other);

    assertThat(moves(review(idle, lockOf(busy))))
        .containsExactly("a from priority 2 to the background on core 0");
    assertThat(moves(review(busy, lockOf(idle))))
        .containsExactly("a from the background to priority 2 on core 0");
  }

  @Test
  void aBackgroundTaskKeepsItsCoreAndShowsNoFigures() throws IOException {
    String yaml =
        """
        board: {cores: 2}
        tasks:
          - {name: a, period: 10ms, wcet: 1ms, cores: 0}
          - {name: logger, release: background, cores: 1}
        """;
    Folder folder = new Folder(root);
    String lock = "--lock=" + folder.path("corefit.lock");
    Cli.run("generate", folder.write("s.yaml", yaml), "-o", folder.path("out"), lock).exits(0);
    String written = folder.read("corefit.lock");

    Path moved = folder.write("s.yaml", yaml.replace("cores: 1", "cores: 0"));
    Cli refused = Cli.run("check", moved, lock, "--format=json").exits(1);
    Path free = folder.write("s.yaml", yaml.replace(", cores: 1", ""));
    Cli.run("generate", free, "-o", folder.path("out"), lock).exits(0);

    assertThat(written).contains("format: 1", "{name: \"logger\", core: 1, release: background}");
    assertThat(refused.json().at("/moves/0/to_priority").isNull()).isTrue();
    assertThat(refused.out()).contains("from core 1 to core 0, in the background");
    assertThat(folder.read("corefit.lock")).isEqualTo(written);
  }
}
