package dev.corefit.targets;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.corefit.cli.Cli;
import dev.corefit.render.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Generated code for one target, built against the test double of its kernel. A double is a folder:
 * its headers, its C files, and a file {@code options} with one compiler option a line.
 */
final class Firmware {
  static final List<String> TARGETS = List.of("freertos", "esp-idf", "zephyr", "rtems", "threadx");

  /** For {@code @FieldSource}. */
  static final String EVERY_TARGET = "dev.corefit.targets.Firmware#TARGETS";

  static final Path DOUBLES =
      Path.of("src/test/resources/dev/corefit/targets/doubles").toAbsolutePath();

  private static Path scheduler;

  private final String target;
  private final Shell shell;
  private final Cli generation;
  private final Map<String, String> macros = new LinkedHashMap<>();
  private final List<String> flags = new ArrayList<>();

  /** Returns the rtos's line for exact timelines. Zephyr's one-shot timer counts ticks. */
  static String withFineTimer(String target) {
    return "rtos: {name: %s, tick: %s}\n"
        .formatted(target, target.equals("zephyr") ? "100kHz" : "1kHz");
  }

  /** Runs {@code generate}, which may fail, with a tick of 1 kHz unless the file names the rtos. */
  static Cli tryToGenerate(Path folder, String target, String yaml, Object... flags) {
    String rtos = yaml.contains("rtos:") ? "" : "rtos: {name: " + target + ", tick: 1kHz}\n";
    new Shell(folder).write("system.yaml", rtos + yaml);
    Stream<Object> command = Stream.of("generate", folder.resolve("system.yaml"), "-o", folder);
    return Cli.run(Stream.concat(command, Stream.of(flags)).toArray());
  }

  Firmware(Path folder, String target, String yaml, Object... flags) {
    this(folder, target, tryToGenerate(folder, target, yaml, flags));
  }

  /** Takes what {@code corefit self-test} writes, given these further flags. */
  static Firmware selfTest(Path folder, String target, String... flags) {
    Stream<Object> command = Stream.of("self-test", "-o", folder, "--rtos", target);
    return new Firmware(
        folder, target, Cli.run(Stream.concat(command, Stream.of(flags)).toArray()));
  }

  private Firmware(Path folder, String target, Cli generation) {
    this.target = target;
    this.generation = generation.exits(0);
    shell = new Shell(folder);
    for (String option : lines(DOUBLES.resolve(target).resolve("options"))) {
      if (option.startsWith("-D")) {
        with(option.substring(2));
      } else {
        flags.add(option);
      }
    }
    for (String fragment : List.of("sdkconfig.corefit", "corefit.conf")) {
      lines(folder.resolve(fragment)).stream()
          .filter(line -> !line.endsWith("=n"))
          .forEach(line -> with(line.replace("=y", "=1")));
    }
  }

  /** Returns the lines of a file that are neither empty nor comments; none if it is missing. */
  private static List<String> lines(Path file) {
    return Files.exists(file)
        ? read(file).lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList()
        : List.of();
  }

  /** Defines macros, each given as {@code NAME=value}, or removes them, given as {@code !NAME}. */
  Firmware with(String... settings) {
    for (String setting : settings) {
      if (setting.startsWith("!")) {
        macros.remove(setting.substring(1));
      } else {
        String[] parts = setting.split("=", 2);
        macros.put(parts[0], parts.length > 1 ? parts[1] : "1");
      }
    }
    return this;
  }

  /** Adds options for the compiler, such as {@code -O2}. */
  Firmware withFlags(String... more) {
    flags.addAll(List.of(more));
    return this;
  }

  String warnings() {
    return generation.err();
  }

  String read(String file) {
    return read(shell.folder().resolve(file));
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the number that a macro of corefit_config.h stands for. */
  long macro(String name) {
    String line =
        read("corefit_config.h")
            .lines()
            .filter(each -> each.startsWith("#define " + name + " "))
            .findFirst()
            .orElseThrow();
    return Long.parseLong(line.substring(line.lastIndexOf(' ') + 1).replace("ULL", ""));
  }

  /** Returns a HI task's bound across a mode switch, in microseconds. */
  long responseMicros(String task) {
    try {
      return new ObjectMapper()
              .readTree(read("corefit_plan.json")).findParents("response_hi_ns").stream()
                  .filter(node -> node.get("name").asText().equals(task))
                  .findFirst()
                  .orElseThrow()
                  .get("response_hi_ns")
                  .asLong()
          / 1000;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles the start-up code and, for RTEMS, the configuration, which no other file includes. */
  Shell.Result compile(String compiler) {
    List<String> arguments = options();
    arguments.addAll(List.of("-c", stem() + ".c"));
    if (target.equals("rtems")) {
      shell.write("init.c", "#include \"corefit_rtems_config.h\"\n");
      arguments.add("init.c");
    }
    return shell.run(compiler, arguments.toArray(String[]::new));
  }

  /** Links an application, written with the doubles' application.h, and returns what it prints. */
  List<String> run(String application) {
    shell.write(
        "main.c", "#include \"" + stem() + ".h\"\n#include \"application.h\"\n" + application);
    List<String> arguments = options();
    arguments.addAll(List.of("-include", "spin.h", "main.c", scheduler().toString()));
    arguments.addAll(sources(shell.folder(), "corefit_"));
    arguments.addAll(sources(DOUBLES.resolve(target), ""));
    shell.succeed("gcc -std=gnu99 -Wall -Werror -I. -o firmware", arguments.toArray(String[]::new));
    return shell.succeed(shell.folder().resolve("firmware").toString()).lines().toList();
  }

  /** Returns the names of the generated C files. */
  List<String> sources() {
    return sources(shell.folder(), "corefit_").stream()
        .map(file -> Path.of(file).getFileName().toString())
        .toList();
  }

  private static List<String> sources(Path folder, String prefix) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().matches(prefix + ".*\\.c"))
          .map(Path::toString)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Compiles the doubles' scheduler, once, and optimised, since every run spends its time there.
   */
  static synchronized Path scheduler() {
    if (scheduler == null) {
      try {
        Path object = Files.createTempFile("scheduler", ".o");
        object.toFile().deleteOnExit();
        String source = DOUBLES.resolve("scheduler.c").toString();
        new Shell(object.getParent())
            .succeed("gcc -std=gnu99 -O2 -Wall -Werror -c -o", object.toString(), source);
        scheduler = object;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return scheduler;
  }

  /** Returns the lines that hold a text. */
  static List<String> grep(List<String> lines, String text) {
    return lines.stream().filter(line -> line.contains(text)).toList();
  }

  /** Returns the time, in microseconds, of each line that holds a text. */
  static List<Long> times(List<String> lines, String text) {
    return grep(lines, text).stream()
        .map(line -> Long.parseLong(line.substring(0, line.indexOf(' '))))
        .toList();
  }

  /** Returns the name of the target's own header and C file, without the ending. */
  String stem() {
    return "corefit_" + target.replace('-', '_');
  }

  private List<String> options() {
    List<String> options = new ArrayList<>(List.of("-I" + DOUBLES.resolve(target), "-I" + DOUBLES));
    macros.forEach((name, value) -> options.add("-D" + name + "=" + value));
    options.addAll(flags);
    return options;
  }

  /** Returns the YAML of so many light LO tasks, which all have the entry {@code lo}. */
  static String loTasks(int count) {
    StringBuilder tasks = new StringBuilder();
    for (int n = 0; n < count; n++) {
      tasks.append(
          "  - {name: lo%d, entry: lo, criticality: LO, period: 1s, wcet: 1ms}\n".formatted(n));
    }
    return tasks.toString();
  }

  /** Returns what the run time credits for a tick, in a system of {@link #loTasks}. */
  long kernelTickNanos() {
    String main =
        """
        #include "corefit_image.h"
        JOB(lo, 0)
        int main(void) { printf("%llu ns a tick\\n", COREFIT_KERNEL_TICK_NS); }
        """;
    return times(run(main), "ns a tick").get(0);
  }
}
