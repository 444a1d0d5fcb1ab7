package dev.corefit.targets;

import static dev.corefit.targets.Firmware.grep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.corefit.cli.Cli;
import dev.corefit.render.Shell;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what {@code corefit self-test} writes on the kernels' doubles, in virtual time. */
class SelfTestTest {
  /** On a double, a busy loop takes no time unless it says so. */
  private static final String SPIN =
      "COREFIT_TEST_SPIN()=do { extern void double_work(uint64_t); double_work(1000); } while (0)";

  private static final String MAIN =
      """
      #include "corefit_self_test.h"
      static void put(const char *text) { fputs(text, stdout); }
      static void done(unsigned failures) { printf("failures: %u\\n", failures); exit(0); }
      static void start(void) {
        corefit_status_t status = corefit_self_test_start(put, done);
        if (status != COREFIT_OK) { printf("start returned %d\\n", (int)status); exit(1); }
      }
      int main(void) {
        COSTS
        double_boot(start);
        double_run(600000000000ULL, 0);
        return 1;
      }
      """;

  @TempDir Path folder;

  private Firmware selfTest(String target, String... flags) {
    return Firmware.selfTest(folder, target, flags).with(SPIN);
  }

  /** Returns the report. The costs are C statements that set those of the double. */
  private static List<String> run(Firmware firmware, String costs) {
    return firmware.run(MAIN.replace("COSTS", costs)).stream()
        .dropWhile(line -> !line.startsWith("corefit self-test"))
        .toList();
  }

  /** Any two of the settings meet on each target. */
  static List<Arguments> builds() {
    List<Arguments> builds = new ArrayList<>();
    for (String target : Firmware.TARGETS) {
      builds.add(arguments(target, 1, "amc-max", "tick"));
      builds.add(arguments(target, 1, "ecdf", "one-shot"));
      builds.add(arguments(target, 2, "amc-max", "one-shot"));
      builds.add(arguments(target, 2, "edf-vd", "tick"));
    }
    return builds;
  }

  @ParameterizedTest
  @MethodSource("builds")
  void passesOnEveryDouble(String target, int cores, String admission, String timer) {
    // At 1 kHz, FreeRTOS on two cores leaves edf-vd no room for the tasks that share.
    String tick = admission.equals("edf-vd") ? "500Hz" : "1kHz";
    String flags = "--tick %s --cores %d --admission %s --timer %s";
    List<String> report =
        run(selfTest(target, flags.formatted(tick, cores, admission, timer).split(" ")), "");

    assertThat(grep(report, "FAIL"))
        .as("%s %d %s %s%n%s", target, cores, admission, timer, String.join("\n", report))
        .isEmpty();
    assertThat(grep(report, "pass  a LO job that")).hasSize(4 * cores);
    assertThat(grep(report, "pass  a drop waits for the give")).hasSize(cores);
    assertThat(grep(report, "pass  across cores")).hasSize(cores == 1 ? 0 : 2 * cores);
    assertThat(grep(report, "pass  a non-preemptive job"))
        .hasSize(admission.startsWith("amc") ? cores : 0);
    assertThat(grep(report, "pass  jobs keep to their offset")).hasSize(cores);
    assertThat(grep(report, "pass  a background task")).hasSize(cores);
    assertThat(grep(report, "pass  jobs queue up"))
        .hasSize(admission.startsWith("amc") ? cores : 0);
    assertThat(grep(report, "pass  a kept LO task"))
        .hasSize(admission.startsWith("amc") ? cores : 0);
    assertThat(report)
        .endsWith("pass  the default overheads are enough", "self-test: passed", "failures: 0");
  }

  @Test
  void passesAtZephyrsOwnTickOnTwoCoresAndLeavesThatTickItsDefault() {
    List<String> report = run(selfTest("zephyr", "--board", "esp32"), "");

    assertThat(report).endsWith("self-test: passed", "failures: 0");
    assertThat(grep(report, "pass  a background task")).hasSize(2);
    assertThat(grep(report, "  tick:")).isEmpty();
    assertThat(grep(report, "  # tick keeps its default")).hasSize(1);
  }

  @Test
  void aTickThatTakesTooMuchOfTheCoreIsOfferedASlowerOne() {
    Cli rejected = Cli.run("self-test", "--rtos", "zephyr", "--timer", "tick", "-o", folder);

    assertThat(rejected.exits(1).out()).contains("use a slower tick (--tick 2000Hz)");
    Cli.run("self-test", "--rtos", "zephyr", "--timer", "tick", "--tick", "2000Hz", "-o", folder)
        .exits(0);
  }

  @Test
  void leavesOutTheSectionsWhereOnlyTheOtherTasksFit() {
    Firmware firmware =
        selfTest("zephyr", "--board", "am2634", "--timer", "tick", "--admission", "edf-vd");
    List<String> report = run(firmware.with("COREFIT_IMAGE_CORE=0", only(0)), "");

    assertThat(grep(report, "skip  every check of sections")).hasSize(1);
    assertThat(report).endsWith("self-test: passed", "failures: 0");
  }

  @Test
  void checksTheOffsetEvenWhereNoOtherTaskFits() {
    Firmware firmware = selfTest("zephyr", "--timer", "tick", "--tick", "4kHz");
    List<String> report = run(firmware.with(only(13)), "");

    assertThat(report).contains("pass  jobs keep to their offset");
    assertThat(grep(report, "skip  the check of background tasks")).hasSize(1);
    assertThat(grep(report, "skip  the checks of queued and kept jobs")).hasSize(1);
  }

  @Test
  void coresWithKernelsOfTheirOwnShareNothing() {
    Firmware firmware = selfTest("freertos", "--board", "stm32h745");

    assertThat(firmware.macro("COREFIT_RESOURCES")).isEqualTo(2);
    assertThat(firmware.macro("COREFIT_HAS_GLOBAL_RESOURCES")).isZero();
  }

  @Test
  void linuxHasNoCauseToThrottleIt() {
    assertThat(Cli.run("self-test", "--cores", 2, "-o", folder).exits(0).err()).isEmpty();
  }

  @Test
  void everyCoreHasOthersToContendWith() {
    Firmware firmware = selfTest("freertos", "--tick", "1kHz", "--cores", "5");
    List<String> report = run(firmware.with(only(17)), "");

    assertThat(grep(report, "pass  cores get a resource in the order")).hasSize(5);
  }

  /** Returns the macro that runs one check of each core. */
  private static String only(int check) {
    return "COREFIT_TEST_CHECKS=(1U << " + check + ")";
  }

  @ParameterizedTest(name = "{3}: {4}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 | amc-max | 13 | corefit_drop                  | monitor->jobs[task].section = NULL;      | a section stays whole through a mode switch: the drop did not wait for the give
          1 | amc-max | 13 | corefit_monitor_prolong       | if (monitor->holders) monitor->hi_jobs--; | a section stays whole through a mode switch: the core returned to LO mode before the give
          1 | amc-max | 13 | corefit_clears_ceilings       | if (monitor->holders) return false;      | a section stays whole through a mode switch: a job above the ceiling had to wait
          1 | amc-max | 13 | corefit_update_ceiling        | return;                                  | a section stays whole through a mode switch: a job found a section half done
          1 | ecdf    | 13 | corefit_update_ceiling        | return;                                  | a section stays whole through a mode switch: a job found a section half done
          1 | amc-max | 13 | corefit_leave_section         | double_work(2000000);                    | a section stays whole through a mode switch: the HI job waited for longer than one section
          1 | ecdf    | 13 | corefit_give_way_to_picked    | return;                                  | a section stays whole through a mode switch: the give did not let the HI job run
          1 | ecdf    | 14 | corefit_drop                  | monitor->jobs[task].section = NULL;      | a drop waits for the give: the drop did not wait for the give
          1 | amc-max | 14 | corefit_monitor_give          | monitor->jobs[task].is_doomed = false; monitor->jobs[task].executed_ns = 0; monitor->jobs[task].budgets_passed = 0; | a drop waits for the give: it was not dropped at its give
          2 | amc-max | 15 | corefit_fifo_has_turn         | return true;                             | across cores, a section stays whole through a mode switch: a job found a section half done
          2 | ecdf    | 16 | corefit_fifo_has_turn         | return true;                             | across cores, a drop waits for the give: a job found a section half done
          2 | amc-max | 16 | corefit_clears_ceilings       | if (task != monitor->holder) return true; | across cores, a drop waits for the give: a section that another core waits for was preempted
          2 | amc-max | 17 | corefit_fifo_has_turn         | static unsigned owner; double_work(owner == core ? 0 : 20000); if (!fifo->requests[owner]) { owner = core; } return owner == core; | cores get a resource in the order in which they ask: a core that asked later was served sooner
          1 | amc-max | 18 | corefit_monitor_may_take      | return true;                             | a held job may take a resource: it entered while its core had a job
          1 | amc-max | 18 | corefit_update_ceiling        | if (monitor->jobs[task].state == COREFIT_JOB_HELD) return; | a held job may take a resource: a job found a section half done
          1 | amc-max | 19 | corefit_update_ceiling        | return;                                  | a non-preemptive job keeps the core until it is dropped: it was preempted within its budget
          1 | amc-max | 19 | corefit_update_ceiling        | if (monitor->jobs[task].state == COREFIT_JOB_HELD) return; | a non-preemptive job keeps the core until it is dropped: it kept the core past its budget
          1 | amc-max | 20 | corefit_section_end           | return COREFIT_NEVER;                    | a section that overstays is reported: it was not reported while it was open
          1 | amc-max | 20 | corefit_monitor_check_section | inside_ns *= 2;                          | a section that overstays is reported: one within its length was reported
          1 | amc-max | 21 | corefit_monitor_report        | if (event == COREFIT_EVENT_SECTION_NESTED) return; | a take inside a section is reported: it was not reported just once
          1 | amc-max | 22 | corefit_note_sleep            | return;                                  | a sleep inside a section is reported: it was not reported just once
          1 | amc-max | 23 | corefit_monitor_take          | monitor->jobs[task].has_taken = false;   | an undeclared take or give is reported: five mistakes were not each reported once
          1 | amc-max | 23 | corefit_check_caller          | if (thread >= COREFIT_THREAD_COUNT) return COREFIT_NOT_STARTED; | an undeclared take or give is reported: a thread that is no job was not refused
          1 | amc-max | 24 | corefit_drop                  | double_work(400000);                     | the run time has not found itself too slow with sections
          """)
  void findsAFaultPlantedInTheRulesOfSections(
      int cores, String admission, int check, String function, String fault, String finding)
      throws IOException {
    String flags = "--tick 1kHz --timer one-shot --cores %d --admission %s";
    Firmware firmware = selfTest("freertos", flags.formatted(cores, admission).split(" "));
    plant(function, "void double_work(uint64_t); " + fault);

    assertFails(run(firmware.with(only(check)), ""), finding);
  }

  @ParameterizedTest(name = "{2}: {4}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ecdf    | 25 | corefit_serve_tasks         | static bool once; for (unsigned t = 0; !once && t < cpu->monitor.core->task_count; t++) { if (cpu->slots[t].next_ns != COREFIT_NEVER) cpu->slots[t].due_ns = cpu->slots[t].next_ns = cpu->slots[0].next_ns; } once = true; | jobs keep to their offset: the first job came before it
          amc-max | 25 | corefit_next_arrival        | if (period == 44000000) period += 2000000; | jobs keep to their offset: a job did not come a whole number of periods after it
          amc-max | 26 | corefit_run_background      | return;                                    | a background task takes only the time that is left: it did not run on an idle core
          ecdf    | 26 | corefit_run_background      | corefit_setups[cpu->first + task].entry(); return; | a background task takes only the time that is left: it was not called again
          amc-max | 26 | corefit_run_background      | corefit_port_set_priority(cpu->first + task, COREFIT_MOST_URGENT_PRIORITY + 1); | a background task takes only the time that is left: it kept a job from running
          amc-max | 26 | corefit_port_set_priority   | if (priority == COREFIT_BACKGROUND_PRIORITY) priority = 0; | a background task takes only the time that is left: it starved a held job
          amc-max | 27 | corefit_enqueue             | return false;                              | jobs queue up if their deadline is past their period: a release was refused
          amc-max | 27 | corefit_move_up             | if (monitor->jobs[task].queued > 1) monitor->jobs[task].queued--; | jobs queue up if their deadline is past their period: three releases did not make three jobs
          amc-max | 28 | corefit_is_kept             | return spec->is_hi;                        | a kept LO task goes on in HI mode: the switch dropped its jobs
          amc-max | 28 | corefit_monitor_release     | monitor->jobs[task].skips_left = 0;        | a kept LO task goes on in HI mode: not just every second release was kept
          amc-max | 28 | corefit_monitor_is_degraded | return monitor->mode == COREFIT_MODE_HI;   | a kept LO task goes on in HI mode: a job was told of another's budget
          amc-max | 28 | corefit_move_up             | if (monitor->jobs[task].queued == 3) monitor->jobs[task].queued_degraded = 3; | a kept LO task goes on in HI mode: a job was told of another's budget, or ran out of turn
          amc-max | 28 | corefit_monitor_settle      | if (monitor->jobs[task].budgets_passed) monitor->mode = COREFIT_MODE_LO; | a kept LO task goes on in HI mode: the core returned to LO mode before its jobs had ended
          amc-max | 28 | corefit_move_up             | if (monitor->jobs[task].queued) monitor->hi_jobs++; | a kept LO task goes on in HI mode: the core did not return to LO mode
          """)
  void findsAFaultPlantedInTheRulesOfTiming(
      String admission, int check, String function, String fault, String finding)
      throws IOException {
    findsAFaultPlantedInTheRulesOfSections(1, admission, check, function, fault, finding);
  }

  /** On two cores such a lock keeps the order of asking, so only a third can tell. */
  @Test
  void findsALockThatGoesRoundTheCores() throws IOException {
    Firmware firmware = selfTest("freertos", "--tick", "1kHz", "--cores", "3");
    String owner = "((corefit_fifo_t *)fifo)->colours[COREFIT_RESOURCE_NOTE_0]";
    plant(
        "corefit_fifo_has_turn",
        "if (!%1$s) { %1$s = core + 1; } return %1$s == core + 1;".formatted(owner));
    plant(
        "corefit_fifo_leave",
        """
        unsigned next = fifo->requests[(core + 1) % 3] ? (core + 1) % 3 : (core + 2) % 3;
        fifo->requests[core] = 0;
        OWNER = fifo->requests[next] ? next + 1 : 0;
        return;
        """
            .replace("OWNER", owner));

    assertFails(
        run(firmware.with(only(17)), ""),
        "cores get a resource in the order in which they ask: a core that asked later");
  }

  @ParameterizedTest
  @CsvSource({"corefit_take, monitor", "corefit_give, monitor", "corefit_paid_pass, supervisor"})
  void countsASlowTakeOrGiveInTheOverheads(String function, String key) throws IOException {
    Firmware firmware = selfTest("freertos", "--tick", "1kHz", "--timer", "one-shot");
    long slow = 2 * overhead(firmware, key.toUpperCase(Locale.ROOT));
    plant(function, "void double_work(uint64_t); double_work(" + slow + ");");
    List<String> report = run(firmware.with("COREFIT_TEST_CHECKS=(1U << 12 | 1U << 24)"), "");

    assertFails(report, "the default overheads are enough");
    assertThat(nanos(report, key)).isBetween(slow * 9 / 10, slow * 11 / 10);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          corefit_start             | if (corefit_started) return COREFIT_OK;           | the run time starts, and only once: a second start was not refused
          corefit_next_arrival      | period *= 2;                                      | periodic jobs come on time and in order: 8 periods did not bring 8 jobs
          corefit_monitor_charge    | ran_ns *= 2;                                      | jobs may use their budgets: a job within its budget was said to overrun
          corefit_port_set_priority | return;                                           | a LO job that spins does no harm: the HI job had to wait for it
          corefit_on_switch         | corefit_credit(&corefit_cpus[core], corefit_cpus[core].picked, 9000); | a LO job that yields in a loop does no harm: the HI job had to wait for it
          corefit_on_foreign_switch | priority = COREFIT_MOST_URGENT_PRIORITY;          | a LO job that sleeps does no harm
          corefit_on_foreign_switch | priority = COREFIT_MOST_URGENT_PRIORITY;          | a LO job that blocks does no harm
          corefit_monitor_charge    | return;                                           | an overrun switches this core alone, and it returns: the core did not switch
          corefit_monitor_report    | if (event == COREFIT_EVENT_DEADLINE_MISS) return; | a miss is reported when the deadline passes: it was not reported while the job was unfinished
          corefit_gate_pass         | jitter = 0;                                       | sporadic releases may come at just their period: one was refused
          corefit_gate_pass         | return true;                                      | sporadic releases may come at just their period: one after a third of the period was let through
          corefit_on_foreign_switch | priority = COREFIT_LEAST_URGENT_PRIORITY;         | a busy thread below the plan does no harm: it was reported
          corefit_monitor_report    | if (event == COREFIT_EVENT_STRANGER) return;      | a thread inside the plan is reported: it was not reported
          """)
  void findsAFaultPlantedInTheRunTime(String function, String fault, String finding)
      throws IOException {
    Firmware firmware = selfTest("freertos", "--timer", "one-shot");
    plant(function, fault);

    assertFails(run(firmware.with("COREFIT_TEST_CHECKS=((1U << 13) - 1U)"), ""), finding);
  }

  /** Puts a statement first in a function of the generated code. */
  private void plant(String function, String statement) throws IOException {
    Pattern head = Pattern.compile("(?m)^\\w.* " + function + "\\([^)]*\\) \\{");
    int planted = 0;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Matcher matcher = head.matcher(Files.readString(file));
        if (matcher.find()) {
          Files.writeString(file, matcher.replaceAll("$0 " + statement));
          planted++;
        }
      }
    }
    assertThat(planted).as("files that define %s", function).isPositive();
  }

  private static void assertFails(List<String> report, String finding) {
    assertThat(report).anyMatch(line -> line.startsWith("FAIL  " + finding));
    assertThat(report).endsWith("self-test: FAILED", "failures: " + grep(report, "FAIL  ").size());
  }

  @Test
  void findsThatTheMonitorIsSlowerThanItsOverhead() throws IOException {
    Firmware firmware = selfTest("zephyr");
    long slow = 3 * overhead(firmware, "MONITOR") / 2;
    plant("corefit_monitor_complete", "void double_work(uint64_t); double_work(" + slow + ");");
    List<String> report = run(firmware, "");

    assertFails(report, "the run time has not found itself too slow");
    assertFails(report, "the default overheads are enough");
    assertThat(grep(report, "  monitor: ").get(0)).contains("MORE than the default");
    assertThat(nanos(report, "monitor")).isGreaterThanOrEqualTo(slow);
  }

  @Test
  void measuresASlowSwitchAndPrintsABlockThatASystemFileTakes() {
    Firmware firmware = selfTest("esp-idf", "--tick", "1kHz");
    long slow = 2 * overhead(firmware, "CONTEXT_SWITCH");
    List<String> report = run(firmware, "double_switch_ns = " + slow + ";");

    assertFails(report, "the default overheads are enough");
    assertThat(nanos(report, "context_switch")).isBetween(slow, slow + 3000);

    List<String> block =
        report.stream()
            .dropWhile(line -> !line.startsWith("#"))
            .takeWhile(line -> !line.startsWith("FAIL"))
            .toList();
    String system =
        """
        board: {cores: 1}
        tasks:
          - {name: a, period: 10ms, wcet: {lo: 1ms, hi: 2ms}}
        """;
    Firmware pasted =
        new Firmware(folder.resolve("pasted"), "esp-idf", system + String.join("\n", block));
    assertThat(pasted.warnings()).isEmpty();
    assertThat(overhead(pasted, "CONTEXT_SWITCH")).isEqualTo(nanos(block, "context_switch"));
    assertThat(overhead(pasted, "KERNEL_TICK")).isEqualTo(nanos(block, "tick"));
    assertThat(overhead(pasted, "MONITOR")).isEqualTo(nanos(block, "monitor"));
    assertThat(overhead(pasted, "SUPERVISOR")).isEqualTo(nanos(block, "supervisor"));
    assertThat(overhead(pasted, "OVERRUN_DELAY")).isEqualTo(nanos(block, "overrun_delay"));
    assertThat(overhead(pasted, "RELEASE_JITTER")).isEqualTo(nanos(block, "release_jitter"));
  }

  /** Returns an overhead as the run time is told it. */
  private static long overhead(Firmware firmware, String name) {
    String header = firmware.read("corefit_image.h");
    Matcher value = Pattern.compile("#define COREFIT_" + name + "_NS +(\\d+)").matcher(header);
    assertThat(value.find()).as(name).isTrue();
    return Long.parseLong(value.group(1));
  }

  private static long nanos(List<String> report, String overhead) {
    String micros = grep(report, "  " + overhead + ": ").get(0).replaceAll(".*: |us .*", "");
    return new BigDecimal(micros).movePointRight(3).longValueExact();
  }

  @ParameterizedTest
  @FieldSource(Firmware.EVERY_TARGET)
  void theRunTimesMeasurementsAreReadByMeasured(String target) {
    String system =
        """
        board: {cores: 1}
        tasks:
          - {name: 'say "when", now', entry: calm, period: 10ms, wcet: {lo: 2ms, hi: 3ms}}
          - {name: greedy, period: 40ms, wcet: {lo: 3ms, hi: 4ms}}
        """;
    String application =
        """
        JOB(calm, 1000)
        JOB(greedy, n == 1 ? 6000 : 1000)
        static void put(const char *text) { fputs(text, stdout); }
        static void write_later(void *unused) {
          double_wait_until(NULL, 125000000);
          corefit_write_measurements(put);
          exit(0);
        }
        static void spawn(void) {
          int below = COREFIT_TASK_GREEDY_PRIORITY + (double_larger_is_more_urgent ? -1 : 1);
          double_spawn("writer", below, 0, write_later);
        }
        int main(void) { after_start = spawn; return run(200000, 0); }
        """;
    List<String> table =
        new Firmware(folder, target, system)
            .run(application).stream().dropWhile(line -> !line.startsWith("task,")).toList();
    new Shell(folder).write("measured.csv", String.join("\n", table));

    assertThat(table).hasSize(3);
    assertThat(grep(table, "when").get(0)).matches(".*,10\\d{5}");
    assertThat(grep(table, "greedy").get(0)).matches(".*,60\\d{5}");
    Cli check =
        Cli.run(
            "check", folder.resolve("system.yaml"), "--measured", folder.resolve("measured.csv"));
    assertThat(check.exits(1).err())
        .containsOnlyOnce("error")
        .contains("greedy")
        .doesNotContain("warning");
  }
}
