package dev.corefit.run;

import dev.corefit.bundled.Bundled;
import dev.corefit.checks.Review;
import dev.corefit.input.system.ReadResult;
import dev.corefit.input.system.SystemReader;
import dev.corefit.math.Times;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.Rtos;
import dev.corefit.plan.CorePlan;
import dev.corefit.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One run of {@code self-test}: it generates a built-in system, and a program that watches it. */
public record SelfTestRun(Path folder, RunOptions options) {
  private static final Path NAME = Path.of("self-test");
  private static final String SETTINGS =
      "name: self-test\nboard: {cores: 1}\nrtos: posix\ntasks:\n";

  /** A task that is valid on any board and with any tick, for reading the settings alone. */
  private static final String PROBE =
      "  - {name: probe, cores: 0, release: sporadic, period: 1s, wcet: 1us}\n";

  private static final String SHARING = "_sharing.yaml";
  private static final String BACKGROUND = "_background.yaml";
  private static final String QUEUE = "_queue.yaml";

  /** The files of tasks to add to those that every self-test has, best choice first. */
  private static final List<List<String>> EXTRAS =
      List.of(
          List.of(SHARING, BACKGROUND, QUEUE),
          List.of(SHARING, BACKGROUND),
          List.of(SHARING),
          List.of(BACKGROUND, QUEUE),
          List.of(BACKGROUND));

  private static final Pattern MULTIPLE = Pattern.compile("([$@])([\\d.]+)");
  private static final int MOST_DOUBLINGS = 6;

  /** Enough for two to wait in line. Each one more would lengthen every job's spinning. */
  private static final int CORES_ON_A_BUS = 3;

  public RunResult run() throws IOException {
    ReadResult probe = read(SETTINGS + PROBE);
    SystemSpec settings = probe.system();
    if (settings == null) {
      return RunResult.refused(probe.diagnostics());
    }
    String target = settings.rtos().target().name();
    if (!Renderer.selfTestTargets().contains(target)) {
      String message =
          "there is no self-test for rtos "
              + target
              + "; give --rtos one of "
              + String.join(", ", Renderer.selfTestTargets());
      return RunResult.badOptions(List.of(message));
    }
    ReadResult system = fullestAdmitted(settings);
    Pipeline pipeline = new Pipeline(NAME, options, () -> system);
    return new GenerateRun(NAME, folder, options).run(pipeline, Pipeline.Output.SELF_TEST);
  }

  /** A tick can take so much of a core that only some of the tasks fit beside it. */
  private ReadResult fullestAdmitted(SystemSpec settings) {
    for (List<String> extras : EXTRAS) {
      if (!extras.contains(QUEUE) || !settings.admission().isEdf()) {
        ReadResult system = shortestAdmitted(settings, extras);
        if (isFit(system, extras)) {
          return system;
        }
      }
    }
    return shortestAdmitted(settings, List.of());
  }

  /** Slow cores and coarse ticks need longer times, beside which their overheads fit. */
  private ReadResult shortestAdmitted(SystemSpec settings, List<String> extras) {
    // No job here sleeps in a loop, so a tick costs what it would without LO tasks.
    String allHi =
        system(settings, 0, extras)
            .replace("criticality: LO", "criticality: HI")
            .replace("release: background", "release: sporadic, period: 1s, wcet: 1us")
            .replaceAll(".*in_hi_mode.*\n", "");
    long tick = Objects.requireNonNullElse(read(allHi).system(), settings).overheads().tick();
    String overheads = "overheads: {tick: " + tick + "ns}\n";
    for (int doublings = 0; ; doublings++) {
      ReadResult system = read(system(settings, doublings, extras) + overheads);
      if (doublings == MOST_DOUBLINGS || isFit(system, extras)) {
        return system;
      }
    }
  }

  /** The checks of sections and queues also need the priorities in the order of the deadlines. */
  private boolean isFit(ReadResult system, List<String> extras) {
    Review review = new Pipeline(NAME, options, () -> system).plan().review();
    boolean needsOrder = extras.contains(SHARING) || extras.contains(QUEUE);
    return review != null
        && review.passes()
        && (!needsOrder
            || review.plan().cores().stream().allMatch(SelfTestRun::isDeadlineMonotonic));
  }

  private static boolean isDeadlineMonotonic(CorePlan core) {
    List<PlannedTask> tasks = core.tasks();
    return IntStream.range(1, tasks.size())
        .allMatch(
            i ->
                tasks.get(i - 1).rank() == tasks.get(i).rank()
                    || tasks.get(i - 1).task().deadline() <= tasks.get(i).task().deadline());
  }

  private ReadResult read(String yaml) {
    return SystemReader.read(NAME, yaml, options.overrides());
  }

  /** Returns the unit of the tasks' times, in microseconds: 1ms or more, and whole ticks. */
  private static long shortestUnit(Rtos rtos) {
    long least = rtos.target().name().equals("posix") ? 4_000_000 : 1_000_000;
    // The numerator of a tick's length is the shortest whole number of nanoseconds in whole ticks.
    long ticks = rtos.tick() == null ? 1 : rtos.tick().nanos();
    return Times.roundUp(least, ticks / Times.gcd(ticks, 1000) * 1000) / 1000;
  }

  /**
   * Gives each core the built-in tasks, in which {@code $8} stands for eight units. A section's
   * length, as in {@code @0.5}, is in the shortest unit, so that each doubling halves its blocking.
   */
  private static String system(SystemSpec settings, int doublings, List<String> extras) {
    boolean shares = extras.contains(SHARING);
    long shortest = shortestUnit(settings.rtos());
    Board board = settings.board();
    int cores = board.cores().size();
    String tasks =
        bundled("_tasks.yaml")
            + extras.stream().map(SelfTestRun::bundled).collect(Collectors.joining());
    if (cores == 1 || !board.smp()) {
      tasks = tasks.replaceAll(".*\\$group.*\n", "");
    }
    String timed =
        MULTIPLE
            .matcher(tasks)
            .replaceAll(
                time -> {
                  long unit = time.group(1).equals("@") ? shortest : shortest << doublings;
                  return Math.round(Double.parseDouble(time.group(2)) * unit) + "us";
                })
            .replace("$preemptive", Boolean.toString(!shares || settings.admission().isEdf()));
    StringBuilder system = new StringBuilder(SETTINGS);
    for (Core core : board.cores()) {
      // A core that would be left alone joins the last group.
      int group = Math.min(core.index(), cores - 2) / CORES_ON_A_BUS;
      system.append(
          timed
              .replace("$core", Integer.toString(core.index()))
              .replace("$group", Integer.toString(group)));
    }
    return system.toString();
  }

  private static String bundled(String name) {
    return Objects.requireNonNull(Bundled.text("c/self-test/" + name));
  }
}
