package dev.corefit.whatif.remedy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import dev.corefit.whatif.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows each remedy's words, by editing the file or adding the flag, and checks again. */
class RemediesAsTypedTest {
  private static final Pattern FLAG = Pattern.compile("\\((--\\w+) ([\\w-]+)\\)");
  private static final Pattern REMOVE = Pattern.compile("remove '(\\w+)' from (?:'(\\w+)'|every)");
  private static final Pattern LOWER =
      Pattern.compile("lower the wcet of '(\\w+)'(?: on (\\w+))? .* to (.*)");

  private static final Pattern RAISE =
      Pattern.compile("the '(\\w+)' of chain '(\\w+)' .*? to ([\\w.]+)");

  private static final Pattern EVERY_SECTION =
      Pattern.compile("shorten every section on '(\\w+)' to at most (\\d+)us");

  /** A remedy's words, and with their groups filled in, what to find in the file and to type. */
  private record Edit(String words, String old, String typed) {}

  private static final List<Edit> EDITS =
      List.of(
          new Edit(
              "shorten the section of '(\\w+)' on '(\\w+)' .* to (.*)",
              "(name: $1,.*$2: .length: )[0-9]+",
              "\\$1$3"),
          new Edit(
              "shorten the suspension of '(\\w+)' .* to (.*)",
              "(name: $1,.*suspension: )[0-9]+",
              "\\$1$2"),
          new Edit(
              "set '(preemptive: true)' for '(\\w+)'.*",
              "(name: $2,.*)preemptive: false",
              "\\$1$1"),
          new Edit(
              "add core (\\d) to the 'cores' of '(\\w+)'.*",
              "(name: $2,.*cores: )([0-9])",
              "\\$1[\\$2, $1]"),
          new Edit(
              "add '(\\w+)' to the 'same_core_as' of '(\\w+)'.*",
              "name: $2,",
              "\\$0 same_core_as: $1,"),
          new Edit(
              "shorten the period of '(\\w+)' .* to (\\S+), and its deadline to the same",
              "(name: $1,) period: [0-9]+, deadline: [0-9]+",
              "\\$1 period: $2, deadline: $2"),
          new Edit(
              "shorten the (\\w+) of '(\\w+)' .* to ([^,]+).*",
              "(name: $2,.* $1: )[0-9]+",
              "\\$1$3"),
          new Edit(
              "set '(wcet|every): (\\S+)' in the 'in_hi_mode' of '(\\w+)'.*",
              "(name: $3,.*in_hi_mode.*$1: )[0-9]+",
              "\\$1$2"));

  @TempDir Path root;

  @Test
  void everyRemedyGivesExitZero() throws IOException {
    assertThat(followAll(60, RemediesAsTypedTest::system))
        .contains(
            "add 'core:", "lower the", "remove 'cores'", "set 'admission:", "use a", "wcet_on");
  }

  @Test
  void soDoesEveryRemedyWhereTasksShare() throws IOException {
    assertThat(followAll(80, RemediesAsTypedTest::sharing))
        .contains(
            "add core",
            "lower the",
            "remove 'apart_from'",
            "set 'preemptive:",
            "shorten every",
            "shorten the");
  }

  @Test
  void soDoesEveryRemedyForChainsAndKeptTasks() throws IOException {
    assertThat(followAll(80, RemediesAsTypedTest::timing))
        .contains("raise the", "shorten the", "set 'every:", "set 'wcet:", "lower the");
  }

  /** Returns the first two words of the remedies that were met. */
  private Set<String> followAll(int seeds, Function<SplittableRandom, String> systems)
      throws IOException {
    Folder folder = new Folder(root);
    Set<String> seen = new TreeSet<>();
    for (int seed = 0; seed < seeds; seed++) {
      String yaml = systems.apply(new SplittableRandom(seed));
      Cli run = Cli.run("check", "--format=json", folder.write("s.yaml", yaml));
      for (String remedy : run.json().path("remedies").findValuesAsText("message")) {
        List<Object> command = new ArrayList<>(List.of("check", folder.path("s.yaml")));
        folder.write("s.yaml", follow(remedy, yaml, command));
        assertThat(Cli.run(command.toArray()).status()).as("%s%n%s", remedy, yaml).isZero();
        seen.add(
            remedy.contains(" on fast ") ? "wcet_on" : remedy.replaceAll("(\\S+ \\S+).*", "$1"));
      }
    }
    return seen;
  }

  @Test
  void offersTheSlowestTickThatCatchesOverrunsInTime() throws IOException {
    Path system =
        new Folder(root).write("s.yaml", "rtos: freertos\n" + Folder.SMALL.replace("5ms", "12ms"));

    assertThat(Cli.run("check", system).exits(1).out())
        .containsOnlyOnce("--tick")
        .contains("--tick 500Hz");
    Cli.run("check", system, "--tick=500Hz").exits(0);
    Cli.run("check", system, "--tick=200Hz").exits(1);
  }

  @Test
  void offersNoMoreCoresThanTheKernelRuns() throws IOException {
    Path system = new Folder(root).write("s.yaml", "rtos: esp-idf\n" + Folder.CROWDED);

    assertThat(Cli.run("check", system).exits(1).out())
        .contains("Remedies")
        .doesNotContain("--cores");
  }

  private static String follow(String remedy, String yaml, List<Object> command) {
    Matcher flag = FLAG.matcher(remedy);
    if (flag.find()) {
      command.addAll(List.of(flag.group(1), flag.group(2)));
      return yaml;
    }
    if (remedy.startsWith("add 'core: ")) {
      return yaml.replace("{name: timer, ", "{name: timer, " + remedy.split("'", 3)[1] + ", ");
    }
    Matcher remove = REMOVE.matcher(remedy);
    if (remove.find()) {
      String every = remedy.endsWith("not external") ? "t\\d" : "\\w+";
      String task = remove.group(2) == null ? every : remove.group(2);
      return yaml.replaceAll(
          "(name: " + task + ",.*), " + remove.group(1) + ": (\\w+|\\{.*?})", "$1");
    }
    if (remedy.startsWith("raise the ")) {
      String raised = yaml;
      for (Matcher limit = RAISE.matcher(remedy); limit.find(); ) {
        String old = "(name: " + limit.group(2) + ",.*" + limit.group(1) + ": )\\d+";
        raised = raised.replaceFirst(old, "$1" + limit.group(3));
      }
      return raised;
    }
    Matcher lower = LOWER.matcher(remedy);
    if (!lower.matches()) {
      return followSharing(remedy, yaml);
    }
    String key = lower.group(2) == null ? "wcet" : lower.group(2);
    String old = "(name: " + lower.group(1) + ",.*?" + key + ": )(\\{[^}]*}|\\d+)";
    return yaml.replaceAll(old, "$1" + lower.group(3));
  }

  private static String followSharing(String remedy, String yaml) {
    Matcher every = EVERY_SECTION.matcher(remedy);
    if (every.matches()) {
      long most = Long.parseLong(every.group(2));
      return Pattern.compile("(" + every.group(1) + ": \\{length: )(\\d+)")
          .matcher(yaml)
          .replaceAll(old -> old.group(1) + Math.min(most, Long.parseLong(old.group(2))));
    }
    for (Edit edit : EDITS) {
      Matcher words = Pattern.compile(edit.words).matcher(remedy);
      if (words.matches()) {
        String old = words.replaceFirst(edit.old);
        return yaml.replaceFirst(old, words.replaceFirst(edit.typed));
      }
    }
    throw new AssertionError("cannot follow: " + remedy);
  }

  /**
   * Periods and offsets are whole ticks, and the tick costs enough for a slower one to be tried.
   */
  private static String timing(SplittableRandom random) {
    boolean isEdf = random.nextInt(4) == 0;
    StringBuilder yaml = new StringBuilder("unit: us\neffort: 1000000\nboard: {cores: 2}\n");
    yaml.append("rtos: {name: freertos, tick: 1kHz}\noverheads: {tick: 110}\n");
    yaml.append("admission: " + (isEdf ? "ecdf" : "amc-max") + "\ntasks:\n");
    yaml.append("  - {name: logger, release: background}\n");
    int periods = 0;
    for (int i = 0; i < 5; i++) {
      int period = 20_000 * random.nextInt(2, 8);
      int wcet = random.nextInt(period / 8, period / 4);
      int deadline = period * Samples.oneOf(random, List.of(3, 4, isEdf ? 4 : 6)) / 4;
      boolean isSporadic = random.nextInt(4) == 0;
      String budget = "wcet: {lo: %d, hi: %d}".formatted(wcet, wcet * random.nextInt(2, 4));
      if (i % 2 == 0) {
        String kept = ", in_hi_mode: {every: 1, wcet: " + wcet * 3 / 4 + "}";
        budget = "criticality: LO, wcet: " + wcet + (isEdf ? "" : kept);
      }
      String arrivals =
          isSporadic ? "release: sporadic, max_period: " + 2 * period : "offset: " + 1000 * i;
      yaml.append(
          "  - {name: t%d, period: %d, deadline: %d, %s, %s}\n"
              .formatted(i, period, deadline, arrivals, budget));
      periods += i < 3 ? period * (isSporadic ? 2 : 1) : 0;
    }
    int reaction = periods * random.nextInt(100, 200) / 100;
    return yaml
        + "chains:\n  - {name: path, tasks: [t0, t1, t2], reaction: %d, age: %d}\n"
            .formatted(reaction, reaction * 3 / 4);
  }

  private static String sharing(SplittableRandom random) {
    StringBuilder yaml = new StringBuilder("unit: us\neffort: 1000000\nboard: {cores: 2}\n");
    yaml.append("overheads: {context_switch: 1, monitor: 1, overrun_delay: 2}\n");
    yaml.append("strategy: " + Samples.oneOf(random, List.of("auto", "ca-udp")) + "\ntasks:\n");
    for (int i = 0; i < 4; i++) {
      int period = 200 * random.nextInt(2, 8);
      int wcet = random.nextInt(period / 8, period / 3);
      String section = "{length: " + random.nextInt(wcet / 8, wcet / 2) + ", count: 2}";
      List<String> keys =
          List.of(
              "cores: " + i % 2,
              "cores: " + i % 2,
              "preemptive: false",
              "suspension: 90",
              i == 0 ? "cores: 0" : "apart_from: t0");
      yaml.append(
          "  - {name: t%d, period: %d, wcet: %d, uses: {bus: %s}, %s}\n"
              .formatted(i, period, wcet, section, Samples.oneOf(random, keys)));
    }
    String radio =
        "  - {name: radio, external: true, cores: 0, priority: 9, period: 900, wcet: 30}";
    return yaml + (random.nextBoolean() ? radio : "");
  }

  private static String system(SplittableRandom random) {
    boolean unlike = random.nextInt(4) == 0;
    StringBuilder yaml = new StringBuilder("unit: us\neffort: 1000000\n");
    yaml.append("board: " + (unlike ? "{cores: [{type: fast}, {type: slow}]}" : "{cores: 2}"));
    yaml.append("\nrtos: " + Samples.oneOf(random, List.of("c", "posix", "esp-idf", "freertos")));
    yaml.append("\nstrategy: " + Samples.oneOf(random, List.of("auto", "ca-udp")));
    yaml.append("\nadmission: " + Samples.oneOf(random, List.of("amc-rtb", "edf-vd")));
    yaml.append("\ninterrupts: [{name: timer, period: 1000, wcet: 50}]\ntasks:\n");
    for (int i = 0; i < 5; i++) {
      int period = 50_000 * random.nextInt(2, 8);
      int hi = random.nextInt(period / 6, period / 2);
      String wcet = "{lo: " + random.nextInt(hi / 2, hi) + ", hi: " + hi + "}";
      yaml.append("  - {name: t" + i + ", period: " + period + ", ");
      yaml.append(unlike ? "wcet_on: {fast: " + wcet + ", slow: " + 2 * hi + "}" : "wcet: " + wcet);
      List<String> ties = List.of(", cores: 0", ", apart_from: t0", ", same_core_as: t0");
      yaml.append(i > 0 && random.nextInt(3) == 0 ? Samples.oneOf(random, ties) : "").append("}\n");
    }
    return yaml.toString();
  }

  @Test
  void liftsNoConstraintThatASingleWcetOnUnlikeCoresDependsOn() throws IOException {
    String yaml =
        """
        board: {cores: [{type: fast}, {type: slow}]}
        tasks:
          - {name: a, period: 10ms, wcet: 6ms, cores: 0}
          - {name: b, period: 10ms, wcet: 6ms, same_core_as: c}
          - {name: c, period: 10ms, wcet_on: {slow: 6ms}}
        """;
    assertThat(Cli.run("check", new Folder(root).write("s.yaml", yaml)).exits(1).out())
        .contains("lower the wcet")
        .doesNotContain("remove 'same_core_as'");
  }

  @Test
  void offersAOneShotTimerWhereTheTickIsTooSlow() throws IOException {
    Folder folder = new Folder(root);
    String costs = "costs: {tick: {single: {monitor: 1us}}, one-shot: {single: {monitor: 1us}}}";
    folder.write(
        "own/target.yaml",
        "more_urgent: larger\npriority_range: [1, 9]\ndefault_tick: 100Hz\n" + costs);
    Path system = folder.write("s.yaml", "rtos: own\n" + Folder.SMALL.replace("5ms", "12ms"));

    assertThat(Cli.run("check", system, "--templates", root).exits(1).out())
        .contains("(--timer one-shot)", "(--tick 500Hz)");
    Cli.run("check", system, "--templates", root, "--timer=one-shot").exits(0);
  }
}
