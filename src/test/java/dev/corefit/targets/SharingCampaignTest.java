package dev.corefit.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.cli.Cli;
import dev.corefit.render.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Runs seeded systems with sections, sleeps, non-preemptive jobs and external tasks, at the edge of
 * admission, on each kernel's double. Half also have long deadlines, offsets, kept LO tasks and
 * busy background tasks. Whatever LO jobs do short of overstaying, sections must exclude each
 * other, no job may pass its bound, and none that behaves may be reported.
 */
class SharingCampaignTest {
  private static final int SYSTEMS = Integer.getInteger("corefit.systems", 12);
  private static final Path JOBS = Firmware.DOUBLES.resolveSibling("sharing.c");

  /** By seed, since each planted fault tries the same systems. No two targets share a seed. */
  private static final Map<Integer, String> AT_THE_EDGE = new ConcurrentHashMap<>();

  private static final String FACTS =
      """
      #define SEED %d
      #include "%s"
      <#macro bounds task>{${task.response_lo_ns!task.deadline_ns}, <#rt>
        ${[task.response_lo_ns!0, task.response_hi_ns!task.deadline_ns]?max}}</#macro>
      static const facts_t facts[COREFIT_TASK_COUNT] = {
      <#list tasks as task>
        {${task.core}, ${task.index}, {${task.wcet_lo_ns}, ${task.wcet_hi_ns}}, <@bounds task/>,
         ${task.suspension_ns}, ${task.suspension_count}, ${task.offset_ns},
         ${(task.in_hi_mode.wcet_ns)!0}, ${(task.in_hi_mode.every)!0}},
      </#list>
      <#list background_tasks as task>
        {${task.core}, ${task.index}},
      </#list>
      };
      static const external_t externals[COREFIT_EXTERNAL_TASKS + 1] = {
      <#list external_tasks as task>
        {${task.core}, ${task.priority}, ${task.period_ns}, ${task.wcet_hi_ns}, <@bounds task/>},
      </#list>
        {0}};
      <#list tasks as task>
      void ${task.entry}(void) { job(${task.id}); }
      </#list>
      <#list background_tasks as task>
      void ${task.entry}(void) { keep_busy(${task.id}); }
      </#list>
      """;

  private static final String JOBS_OF_CORE =
      "const corefit_job_t *jobs_of_core(unsigned core) { return corefit_cpus[core].monitor.jobs; }\n";

  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void sectionsExcludeAndBoundsHold(String target) {
    List<String> all = new ArrayList<>();
    for (int n = 0; n < SYSTEMS; n++) {
      int seed = 6000 * Firmware.TARGETS.indexOf(target) + n;
      List<String> lines = run(firmware(target, seed));
      assertThat(Firmware.grep(lines, "fault")).as("seed %d", seed).isEmpty();
      all.addAll(lines);
    }
    for (String count :
        List.of(
            " switches",
            " sections",
            " spins",
            " when held",
            " queued",
            " degraded",
            " in the background")) {
      assertThat(Firmware.times(all, count)).as(count).anyMatch(each -> each > 0);
    }
  }

  @ParameterizedTest(name = "{1} becomes {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          monitor  | job->is_doomed = true;                | job->state = COREFIT_JOB_HELD;
          ceilings | rank < monitor->jobs                  | rank <= monitor->jobs
          ceilings | job->ceiling = 0U;                    | ;
          ceilings | is_first = !is_held &&                | is_first = true;(void)
          take     | while (!corefit_fifo_has_turn(        | while (0 && corefit_fifo_has_turn(
          take     | owed_ns -= (int64_t)COREFIT_MONITOR_NS | owed_ns += (int64_t)COREFIT_MONITOR_NS
          monitor  | (spec->keeps_every != 0U);            | false;
          monitor  | = spec->keeps_every - 1U;             | = spec->keeps_every;
          monitor  | corefit_enqueue(monitor               | false && corefit_enqueue(monitor
          threads  | + corefit_offset_of(                  | + 0U * corefit_offset_of(
          ceilings | is_counted && (                       | (
          """)
  void catchesAFaultyRunTime(String part, String right, String wrong) throws IOException {
    for (int n = 0; n < 36; n++) {
      int seed = (n + 6) % 36; // those with every feature first
      Firmware firmware = firmware("freertos", seed);
      String file = "corefit_" + part + ".inc";
      assertThat(firmware.read(file)).containsOnlyOnce(right);
      Files.writeString(home(seed).resolve(file), firmware.read(file).replace(right, wrong));
      if (!Firmware.grep(run(firmware.withFlags("-w")), "fault").isEmpty()) {
        return;
      }
    }
    throw new AssertionError("no system showed the fault");
  }

  private static List<String> run(Firmware firmware) {
    return firmware.run("#include \"jobs.h\"\n");
  }

  private Path home(int seed) {
    return folder.resolve("seed" + seed);
  }

  private Firmware firmware(String target, int seed) {
    new Shell(home(seed)).write("own/jobs.h.ftl", FACTS.formatted(seed, JOBS));
    String system = AT_THE_EDGE.computeIfAbsent(seed, unused -> atTheEdge(target, seed));
    Firmware firmware =
        new Firmware(home(seed), target, system, "--templates", home(seed).resolve("own"));
    String port = firmware.stem() + ".c";
    new Shell(home(seed)).write(port, firmware.read(port) + JOBS_OF_CORE);
    return firmware;
  }

  /** Bisects the budgets' scale to the largest that is admitted. */
  private String atTheEdge(String target, int seed) {
    double fits = 0;
    for (double step = 0.5; step > 0.002; step /= 2) {
      new Shell(home(seed)).write("trial.yaml", system(target, seed, fits + step));
      fits += Cli.run("check", home(seed).resolve("trial.yaml")).status() == 0 ? step : 0;
    }
    return system(target, seed, fits);
  }

  private static String system(String target, int seed, double scale) {
    Random random = new Random(31L * seed + 7);
    boolean hasTiming = seed / 6 % 2 == 1;
    boolean isOneShot = hasTiming ? seed / 3 % 8 != 7 : seed / 3 % 2 == 0;
    boolean isEdf = seed % 3 == 2;
    boolean hasExternal = seed % 3 == 1;
    boolean largerIsUrgent = Set.of("freertos", "esp-idf").contains(target);
    int cores = 1 + seed % 2;
    StringBuilder yaml = new StringBuilder();
    yaml.append("board: {cores: " + cores + ", clock: 160MHz}\n");
    // Zephyr's one-shot timer counts ticks.
    String rate = isOneShot && target.equals("zephyr") ? "10kHz" : "1kHz";
    yaml.append("rtos: {name: " + target + ", tick: " + rate + ", priorities: [3, 22], timer: ");
    yaml.append(isOneShot ? "one-shot}\n" : "tick}\n");
    yaml.append("admission: " + (isEdf ? "ey" : "amc-max") + "\n");
    // A tick of ThreadX also takes two switches, to its timer thread and back.
    String tick = target.equals("threadx") ? "10us" : "4us";
    yaml.append("overheads: {context_switch: 6us, monitor: 12us, supervisor: 16us, ");
    yaml.append("tick: " + tick + "}\ntasks:\n");
    for (int task = 0; task < 5 * cores; task++) {
      int place = task / cores;
      long period =
          1000L * (12 + 9 * place + random.nextInt(9)) + (isOneShot ? random.nextInt(1000) : 0);
      // One task of each core comes often and can wait long, so that its jobs queue.
      boolean isPatient = hasTiming && !isEdf && place == (seed / 12 + task + 1) % 2;
      period = isPatient ? period / (isOneShot ? 4000 : 2000) * 1000 : period;
      long lo = 40 + (long) (scale * period * (0.1 + 0.2 * random.nextDouble()));
      boolean isHi = place % 2 == 1;
      yaml.append(
          "  - {name: t%d, criticality: %s, period: %dus, cores: %d, wcet: %s"
              .formatted(
                  task,
                  isHi ? "HI" : "LO",
                  period,
                  task % cores,
                  isHi
                      ? "{lo: " + lo + "us, hi: " + lo * (hasTiming ? 8 : 3) / 2 + "us}"
                      : lo + "us"));
      List<String> names =
          task % cores == 0 ? List.of("state", "journal") : List.of("map", "queue");
      List<String> uses = new ArrayList<>();
      long inSections = 0;
      for (String resource : List.of("bus", names.get(0), names.get(1))) {
        long length = 1 + lo * (2 + random.nextInt(10)) / 100;
        int count = 1 + random.nextInt(2);
        if (random.nextBoolean() || (resource.equals("bus") && place == 2)) {
          uses.add("%s: {length: %dus, count: %d}".formatted(resource, length, count));
          inSections += length * count;
        }
      }
      yaml.append(uses.isEmpty() ? "" : ", uses: {" + String.join(", ", uses) + "}");
      int habit = random.nextInt(5);
      yaml.append(habit == 0 && !isEdf ? ", preemptive: false" : "");
      yaml.append(habit == 1 ? ", suspension: {length: " + lo / 4 + "us, count: 2}" : "");
      if (hasTiming) {
        yaml.append(", offset: " + random.nextInt(2) * random.nextInt(40) + "ms");
        if (isPatient || (!isEdf && random.nextInt(3) == 0)) {
          yaml.append(
              ", deadline: "
                  + (isPatient ? 90_000 : period * (12 + random.nextInt(20)) / 10)
                  + "us");
        }
        if (!isEdf && !isHi && random.nextInt(3) > 0) {
          long degraded = Math.max(inSections, lo / (1 + random.nextInt(3)));
          yaml.append(
              ", in_hi_mode: {every: %d, wcet: %dus}".formatted(1 + random.nextInt(3), degraded));
        }
      }
      int urgency = isPatient ? 0 : 2 * (5 - place);
      yaml.append(
          hasExternal ? ", priority: " + (largerIsUrgent ? 4 + urgency : 20 - urgency) : "");
      yaml.append("}\n");
    }
    for (int core = 0; hasExternal && core < cores; core++) {
      int place = random.nextInt(6);
      int urgency = 2 * (5 - place) + 1;
      long period = 1000L * (10 + 10 * place + random.nextInt(3));
      yaml.append(
          "  - {name: e%d, external: true, cores: %d, priority: %d, period: %dus, wcet: %dus}\n"
              .formatted(
                  core,
                  core,
                  largerIsUrgent ? 4 + urgency : 20 - urgency,
                  period,
                  1 + (long) (scale * period * 0.15)));
    }
    for (int task = 0; hasTiming && task < 2 * cores; task++) {
      int core = task % cores;
      String shared = task < cores ? "bus" : core == 0 ? "state" : "map";
      yaml.append(
          "  - {name: b%d, release: background, cores: %d, uses: {%s: %dus, own%d: 90us}}\n"
              .formatted(task, core, shared, 20 + (long) (scale * random.nextInt(400)), core));
    }
    return yaml.toString();
  }
}
