package dev.corefit.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import dev.corefit.render.Shell;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the generated C to cppcheck and its MISRA addon, but for what docs/misra.md lists. */
class MisraTest {
  private static final Path DOUBLES =
      Path.of("src/test/resources/dev/corefit/targets/doubles").toAbsolutePath();

  private static final List<String> TARGETS =
      List.of(
          System.getProperty("misra.targets", "freertos,esp-idf,zephyr,rtems,threadx,posix")
              .split(",", -1));

  /** Between them, these systems turn each option of the run time on and off. */
  private static final List<String> SYSTEMS =
      List.of(
          """
          board: {cores: 2, clock: 240MHz}
          rtos: {name: %s, tick: 1kHz, timer: one-shot}
          admission: ecdf
          tasks:
            - {name: brake, criticality: HI, period: 20ms, wcet: {lo: 1ms, hi: 2ms}, cores: 0}
            - {name: bus, criticality: LO, period: 50ms, wcet: 1ms, release: sporadic, cores: 1}
          """,
          """
          board: {cores: 2, clock: 240MHz}
          rtos: {name: %s, tick: 1kHz, timer: tick}
          tasks:
            - {name: brake, criticality: HI, period: 20ms, wcet: {lo: 1ms, hi: 2ms}, cores: 0}
            - {name: log, criticality: LO, period: 50ms, wcet: 1ms, cores: 1}
          """,
          """
          board: {cores: 1, clock: 240MHz}
          rtos: {name: %s, tick: 1kHz, timer: tick}
          tasks:
            - {name: brake, period: 20ms, wcet: 1ms}
            - {name: bus, period: 50ms, wcet: 1ms, release: sporadic}
          """,
          """
          board: {cores: 2, clock: 240MHz}
          rtos: {name: %s, tick: 1kHz, timer: one-shot}
          tasks:
            - {name: brake, period: 20ms, wcet: 1ms, cores: 0, priority: 9, uses: {spi: 50us, map: 9us}}
            - {name: radio, external: true, period: 20ms, wcet: 1ms, cores: 0, priority: 10}
            - {name: log, criticality: LO, period: 50ms, wcet: 1ms, cores: 0, priority: 11,
               uses: {map: 20us}, suspension: 1ms}
            - {name: store, period: 50ms, wcet: 1ms, cores: 1, uses: {spi: 80us}, preemptive: false}
          """,
          """
          board: {cores: 2, clock: 240MHz}
          rtos: {name: %s, tick: 1kHz, timer: one-shot}
          tasks:
            - {name: brake, period: 20ms, deadline: 50ms, offset: 1ms, wcet: 1ms, uses: {spi: 50us}}
            - {name: radio, criticality: LO, period: 50ms, wcet: 2ms, in_hi_mode: {every: 2, wcet: 1ms},
               release: sporadic}
            - {name: shell, release: background, uses: {spi: 20us}}
          """);

  @TempDir Path folder;

  private record Finding(String id, String file, String line) {}

  private record Deviation(List<String> ids, List<String> files) {
    boolean covers(Finding finding) {
      return ids.contains(finding.id()) && files.stream().anyMatch(glob -> matches(glob, finding));
    }

    private static boolean matches(String glob, Finding finding) {
      return FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(finding.file));
    }
  }

  @Test
  void findsWhatIsListedAndNothingElse() throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (String target : TARGETS) {
      for (String system : SYSTEMS) {
        // Linux has no tick to time anything by.
        String timed =
            target.equals("posix") ? system.replace("timer: tick", "timer: one-shot") : system;
        findings.addAll(check(generate(target, timed), target, "corefit_"));
      }
    }
    findings.addAll(check(generate("c", SYSTEMS.get(3)), "c", "corefit_"));
    findings.addAll(check(generate("c", SYSTEMS.get(4)), "c", "corefit_"));
    List<Deviation> deviations = deviations();
    assertThat(unlisted(findings).stream().map(Finding::toString).collect(Collectors.joining("\n")))
        .isEmpty();
    if (System.getProperty("misra.targets") == null) {
      assertThat(deviations).allMatch(row -> findings.stream().anyMatch(row::covers), "needed");
    }
  }

  @Test
  void seesABreachInTheRunTime() throws IOException {
    Shell shell = generate("c", SYSTEMS.get(0));
    Path rules = shell.folder().resolve("corefit_monitor.inc");
    Files.writeString(
        rules, Files.readString(rules).replace("if (!was_admitted) {", "if (monitor->hi_jobs) {"));
    assertThat(unlisted(check(shell, "c", "corefit_monitor")))
        .extracting(Finding::id)
        .contains("misra-c2012-14.4");
  }

  private Shell generate(String target, String system) throws IOException {
    Shell shell = new Shell(Files.createTempDirectory(folder, target));
    shell.write("system.yaml", system.formatted(target));
    Cli.run("generate", shell.folder().resolve("system.yaml"), "-o", shell.folder()).exits(0);
    return shell;
  }

  /** Checks the C files that begin with a prefix, and returns the findings in generated files. */
  private static List<Finding> check(Shell shell, String target, String prefix) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--template={id} {file} {line} {message}"));
    arguments.addAll(List.of("-I.", "-I" + DOUBLES.resolve(target), "-I" + DOUBLES));
    arguments.addAll(settings(shell, target));
    try (Stream<Path> files = Files.list(shell.folder())) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.startsWith(prefix) && name.endsWith(".c"))
          .sorted()
          .forEach(arguments::add);
    }
    String output =
        shell.succeed(
            "cppcheck --quiet --std=c99 --platform=unix32 --addon=misra"
                + " --enable=warning,style,performance,portability",
            arguments.toArray(String[]::new));
    // Code that cppcheck could not read would otherwise pass for clean.
    assertThat(output).contains("misra-c2012-15.5 corefit_");
    return output
        .lines()
        .map(line -> line.split(" ", 3))
        .filter(words -> words.length == 3 && !words[1].startsWith(DOUBLES.toString()))
        .map(
            words -> new Finding(words[0], words[1], words[2].replaceAll(" misra violation.*", "")))
        .toList();
  }

  /** The macros that a build for the target's double has. */
  private static List<String> settings(Shell shell, String target) throws IOException {
    List<String> settings =
        new ArrayList<>(List.of("-D__linux__=1", "-DCOREFIT_FENCE()=__sync_synchronize()"));
    for (Path file :
        List.of(
            DOUBLES.resolve(target).resolve("options"),
            shell.folder().resolve("corefit.conf"),
            shell.folder().resolve("sdkconfig.corefit"))) {
      for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
        if (line.startsWith("-D")) {
          settings.add(line);
        } else if (line.startsWith("CONFIG_") && !line.endsWith("=n")) {
          settings.add("-D" + line.replace("=y", "=1"));
        } else if (line.endsWith(".h")) {
          settings.add("--include=" + line);
        }
      }
    }
    return settings;
  }

  private static List<Finding> unlisted(List<Finding> findings) throws IOException {
    List<Deviation> deviations = deviations();
    return findings.stream()
        .filter(finding -> deviations.stream().noneMatch(row -> row.covers(finding)))
        .distinct()
        .toList();
  }

  private static List<Deviation> deviations() throws IOException {
    return Files.readAllLines(Path.of("docs/misra.md")).stream()
        .filter(line -> line.startsWith("| `"))
        .map(line -> line.split("\\|", -1))
        .map(cells -> new Deviation(quoted(cells[1]), quoted(cells[2])))
        .toList();
  }

  private static List<String> quoted(String cell) {
    return Pattern.compile("`([^`]+)`").matcher(cell).results().map(each -> each.group(1)).toList();
  }
}
