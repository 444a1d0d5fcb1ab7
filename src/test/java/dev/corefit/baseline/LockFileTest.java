package dev.corefit.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.baseline.Lock.LockedTask;
import dev.corefit.cli.Cli;
import dev.corefit.cli.Folder;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.UserText;
import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockFileTest {
  private static final String LOCK =
      """
      format: 1
      board: custom
      rtos: c
      admission: amc-max
      strategy: cu-udp
      tasks:
        - {name: a, core: 0, priority: 2, period: 10ms, wcet: {lo: 1ms, hi: 2ms}}
        - {name: b, core: 0, priority: 1, period: 20ms, wcet: 5ms}
        - {name: c, core: 1, priority: 9, period: 9ms, wcet: 3ms, uses: {bus: {length: 4us, count: 2}}, suspension: 7us}
        - {name: d, core: 1, release: background, uses: {log: 5us}}
        - {name: e, core: 1, priority: 3, period: 8ms, max_period: 30ms, wcet: 4ms, in_hi_mode: {every: 4, wcet: 1ms}}
      """;

  @TempDir Path root;
  private Folder folder;

  @BeforeEach
  void makeFolder() {
    folder = new Folder(root);
  }

  private Lock read(String text, List<Diagnostic> diagnostics) throws IOException {
    return LockFile.read(folder.write("corefit.lock", text), diagnostics);
  }

  @Test
  void anyNameAndAnyTimeComeBack() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int[] alphabet = "ab \"'\\#:,{}[]&*!|>%@-~é中µ\u00a0\u200d😀".codePoints().toArray();
    Set<String> names = new TreeSet<>(List.of("null", "~", "no", "010", "<<", "- a", "a: b"));
    while (names.size() < 500) {
      int[] picked = random.ints(6, 0, alphabet.length).map(i -> alphabet[i]).toArray();
      names.add(UserText.clean("x" + new String(picked, 0, picked.length)));
    }
    List<LockedTask> entries = new ArrayList<>();
    for (String name : names) {
      long time = random.nextLong(1, 1L << random.nextInt(1, 46));
      Budget budget = new Budget(time, time + random.nextInt(2));
      int count = random.nextInt(1, 3);
      Sharing sharing =
          new Sharing(
              List.of(new Section(name, time, count), new Section("bus", 1, 1))
                  .subList(0, random.nextInt(3)),
              random.nextBoolean(),
              random.nextBoolean() ? Suspension.NONE : new Suspension(time, count),
              random.nextBoolean());
      InHiMode kept =
          random.nextBoolean() ? InHiMode.NONE : new InHiMode(count, time * random.nextInt(2));
      long maxPeriod = time * random.nextInt(2);
      entries.add(
          new LockedTask(
              name,
              random.nextInt(64),
              random.nextInt(-9, 9),
              time,
              maxPeriod,
              budget,
              kept,
              sharing,
              Origin.NONE));
    }
    Lock lock = new Lock("a: \"b\"", "c", Admission.EY, "search", entries, Origin.NONE);
    List<Diagnostic> diagnostics = new ArrayList<>();

    Lock back = read(LockFile.text(lock), diagnostics);

    assertThat(diagnostics).isEmpty();
    assertThat(back).usingRecursiveComparison().ignoringFieldsOfTypes(Origin.class).isEqualTo(lock);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format: 1   | format: 2     | 1 | newer than this corefit
          format: 1   | version: 1    | 1 | not a lock
          name: b     | name: a       | 8 | locked twice, here and on line 7
          priority: 1 | priorty: 1    | 8 | did you mean 'priority'
          priority: 1 | priority: top | 8 | is not a number
          hi: 2ms     | hi: 2us       | 7 | below 'lo'
          count: 2    | count: 0      | 9 | out of range
          length: 4us | length: 0     | 9 | is zero
          7us         | [7us]         | 9 | takes one value
          '{bus: {length: 4us, count: 2}}' | bus | 9 | restore the line
          background  | periodic      | 10 | is not background
          background  | background, period: 1ms | 10 | period
          every: 4    | every: 0      | 11 | out of range
          amc-max     | amc-min       | 4 | is not amc-max
          """)
  void aDamagedLockGetsOneErrorAtItsLine(String from, String to, int line, String words)
      throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();

    assertThat(read(LOCK.replace(from, to), diagnostics)).isNull();

    assertThat(diagnostics).hasSize(1);
    assertThat(diagnostics.get(0).position().line()).isEqualTo(line);
    assertThat(diagnostics.get(0).message()).contains(words);
  }

  @Test
  void keysWithTheirDefaultsAreLeftOut() throws IOException {
    assertThat(LockFile.text(read(LOCK, new ArrayList<>())).replace("\"", "")).endsWith(LOCK);
  }

  @Test
  void aMutatedLockGivesALockOrAnError() throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 500; i++) {
      int from = random.nextInt(LOCK.length());
      int to = Math.min(LOCK.length(), from + random.nextInt(random.nextBoolean() ? 3 : 200));
      String text =
          LOCK.substring(0, from) + "{[-:9\n ".charAt(random.nextInt(7)) + LOCK.substring(to);
      List<Diagnostic> diagnostics = new ArrayList<>();

      Lock lock = read(text, diagnostics);

      assertThat(lock == null).as(text).isEqualTo(diagnostics.stream().anyMatch(d -> d.isError()));
    }
  }

  @Test
  void onlyGenerateWritesTheLockAndARerunTouchesNothing() throws IOException {
    Path system = folder.write("s.yaml", Folder.CROWDED.replace("cores: 2", "cores: 3"));
    String lock = "--lock=" + folder.path("corefit.lock");
    Path out = folder.path("out");
    Cli.run("check", system, lock).exits(0);
    assertThat(folder.path("corefit.lock")).doesNotExist();
    Cli.run("generate", system, "-o", out, lock).exits(0);
    Map<String, String> first = folder.contents("");
    folder.write("moved.yaml", folder.read("s.yaml").replace("5ms}", "3ms, same_core_as: first}"));
    folder.age();

    Cli.run("generate", system, "-o", out, lock).exits(0);
    Cli.run("generate", folder.path("moved.yaml"), "-o", out, lock).exits(1);
    Cli.run("check", folder.path("moved.yaml"), lock).exits(1);

    assertThat(folder.touched()).isEmpty();
    Cli.run("generate", folder.path("moved.yaml"), "-o", out, lock, "--update-lock").exits(0);
    assertThat(folder.read("corefit.lock")).isNotEqualTo(first.get("corefit.lock"));
    Cli.run("check", folder.path("moved.yaml"), lock).exits(0);
  }
}
