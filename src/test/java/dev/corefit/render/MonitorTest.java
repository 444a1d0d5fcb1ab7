package dev.corefit.render;

import static dev.corefit.render.Plans.MS;
import static dev.corefit.render.Plans.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.simulate.Event.EventKind;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the monitor's portable core. */
class MonitorTest {
  private static final Rendering RENDERING =
      Plans.render(Plans.inOrder(Plans.system(1, Plans.lo("any", MS, US))));

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeSources() {
    shell = new Shell(folder).write(RENDERING).copy("virtual_time.c").copy("monitor_rules.c");
  }

  @ParameterizedTest(name = "EDF: {0}")
  @ValueSource(booleans = {false, true})
  void decidesAsTheSimulatorDoes(boolean isEdf) {
    List<MonitorScenario> scenarios = scenarios(1000, isEdf);
    List<List<String>> decisions = play(scenarios, Shell.SANITIZERS);
    for (int seed = 0; seed < scenarios.size(); seed++) {
      assertThat(decisions.get(seed))
          .as("seed %d", seed)
          .isEqualTo(scenarios.get(seed).simulated());
    }

    Map<String, Long> compared =
        decisions.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(line -> line.split(" ", -1)[1], Collectors.counting()));
    for (EventKind kind : EnumSet.complementOf(EnumSet.of(EventKind.MISS, EventKind.IDLE))) {
      assertThat(compared.get(kind.name())).as("decisions of kind %s", kind).isGreaterThan(300);
    }
  }

  @ParameterizedTest(name = "{0} becomes {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          job->executed_ns + 1U          | job->executed_ns + 2U          | false
          'spec->is_hi || !'             | 'true || !'                    | false
          monitor->hi_jobs == 0U         | monitor->hi_jobs <= 1U         | false
          ? COREFIT_JOB_HELD             | ? COREFIT_JOB_NONE             | false
          : spec->virtual_deadline_ns    | : spec->deadline_ns            | true
          ? spec->deadline_ns            | ? spec->virtual_deadline_ns    | true
          uint64_t key = corefit_key_of  | uint32_t key = corefit_key_of  | true
          """)
  void theComparisonCatchesAFaultyMonitor(String right, String wrong, boolean isEdf) {
    String source = RENDERING.files().get("corefit_monitor.inc");
    assertThat(source).containsOnlyOnce(right);
    shell.write("corefit_monitor.inc", source.replace(right, wrong));
    List<MonitorScenario> scenarios = scenarios(100, isEdf);
    assertThat(play(scenarios, " -w"))
        .isNotEqualTo(scenarios.stream().map(MonitorScenario::simulated).toList());
  }

  @Test
  void keepsItsOwnRules() {
    shell.succeed(Shell.C99 + Shell.SANITIZERS + " monitor_rules.c corefit_monitor.c -o rules");
    assertThat(shell.succeed("./rules")).isEmpty();
  }

  @Test
  void takesUnder2KibOnCortexM0AndNeedsNoLibraryOrStaticData() {
    shell.succeed(Shell.CORTEX_M0 + " -ffreestanding -c corefit_monitor.c");
    String sizes = shell.succeed("arm-none-eabi-size corefit_monitor.o").lines().toList().get(1);
    List<Integer> textDataBss =
        sizes.strip().transform(s -> List.of(s.split("\\s+", -1))).stream()
            .limit(3)
            .map(Integer::valueOf)
            .toList();
    assertThat(textDataBss.get(0)).isLessThan(2048);
    assertThat(textDataBss.subList(1, 3)).containsOnly(0);
    assertThat(shell.succeed("arm-none-eabi-nm --undefined-only corefit_monitor.o")).isEmpty();
  }

  private static List<MonitorScenario> scenarios(int count, boolean isEdf) {
    return IntStream.range(0, count).mapToObj(seed -> new MonitorScenario(seed, isEdf)).toList();
  }

  private List<List<String>> play(List<MonitorScenario> scenarios, String flags) {
    String scripts = scenarios.stream().map(MonitorScenario::script).collect(Collectors.joining());
    shell.write("scenarios.txt", scenarios.size() + "\n" + scripts);
    shell.succeed(Shell.C99 + flags + " virtual_time.c corefit_monitor.c -o play");
    String[] outputs = shell.succeed("./play scenarios.txt").split("end\n", -1);
    return IntStream.range(0, scenarios.size())
        .mapToObj(i -> scenarios.get(i).comparable(outputs[i].lines().toList()))
        .toList();
  }
}
