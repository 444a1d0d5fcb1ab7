package dev.corefit.targets;

import static dev.corefit.targets.Firmware.grep;
import static dev.corefit.targets.Firmware.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Timelines of sections, non-preemptive jobs, sleeps and external tasks on each double. */
@ParameterizedClass
@FieldSource(Firmware.EVERY_TARGET)
class SectionsTest {
  /** Releases, sleeps and an external task with one job. Their times count from 20 ms. */
  private static final String RELEASES =
      """
      #define AT(ms, task) if (NOW == 20000 + (ms) * 1000) release_from_interrupt(COREFIT_TASK_##task##_ID);
      #define SLEEP(us) double_wait_until(NULL, double_now_ns + (us) * 1000ULL)
      #define EXTERNAL(task, ms, us)                                      \\
        static void run_##task(void *unused) {                            \\
          double_wait_until(NULL, 20000000 + (ms) * 1000000);             \\
          printf("%llu begin external\\n", NOW);                          \\
          double_work((us) * 1000);                                       \\
          printf("%llu end external\\n", NOW);                            \\
          double_wait_until(NULL, DOUBLE_NEVER);                          \\
        }                                                                 \\
        static void spawn(void) {                                         \\
          double_spawn("x", COREFIT_TASK_##task##_PRIORITY, COREFIT_TASK_##task##_CORE, run_##task); \\
        }
      """;

  @Parameter String target = "";
  @TempDir Path folder;

  /** In the YAML, {@code P1} is the most urgent priority, and tasks come once. */
  private Firmware firmware(int cores, String yaml) {
    boolean largerIsUrgent = target.equals("freertos") || target.equals("esp-idf");
    String tasks =
        Pattern.compile("P(\\d)")
            .matcher(yaml.replace("{name", "{release: sporadic, period: 1s, name"))
            .replaceAll(
                found -> {
                  int rank = Integer.parseInt(found.group(1));
                  return "priority: " + (largerIsUrgent ? 15 - rank : 3 + rank);
                });
    String rtos = Firmware.withFineTimer(target).replace("}", ", timer: one-shot}");
    String costs = "overheads: {context_switch: 1us, monitor: 10us, supervisor: 2us, tick: 0us}\n";
    costs = yaml.contains("overheads") ? "" : costs;
    String board = "board: {cores: %d, clock: 1GHz}\n".formatted(cores);
    return new Firmware(folder, target, board + rtos + costs + tasks);
  }

  /** Runs jobs and the body of an interrupt that comes each millisecond. */
  private static List<String> run(Firmware firmware, String jobs, String releases) {
    String start = jobs.contains("EXTERNAL(") ? "after_start = spawn;" : "";
    return firmware
        .run(
            RELEASES
                + jobs
                + "void double_on_interrupt(void) { %s }\n".formatted(releases)
                + "int main(void) { %s return run(90000, 1000); }\n".formatted(start))
        .stream()
        .filter(line -> !line.startsWith("start "))
        .toList();
  }

  /** Returns the lines with their times in whole milliseconds from the first release. */
  private static String timeline(List<String> log, String kinds) {
    return String.join(
        ", ",
        log.stream()
            .map(line -> line.split(" ", -1))
            .filter(words -> words[1].matches(kinds))
            .map(words -> (Long.parseLong(words[0]) / 1000 - 20) + " " + words[1] + " " + words[2])
            .toList());
  }

  private static String timeline(List<String> log) {
    return timeline(log, ".*");
  }

  private static final String THREE_ABOVE_A_HOLDER =
      """
      tasks:
        - {name: top, P1, wcet: {lo: 1100us, hi: 9ms}}
        - {name: user, P2, wcet: 3ms, uses: {r: 1ms}}
        - {name: mid, P3, wcet: 2ms}
        - {name: low, P4, criticality: LO, wcet: 8ms, uses: {r: 5ms}}
      """;

  @Test
  void aCeilingKeepsOutTasksUpToItAndTheGiveLetsThemIn() {
    List<String> log =
        run(
            firmware(1, THREE_ABOVE_A_HOLDER),
            "JOB(top, 1000) SHARER(user, 0, R, 1000, 0) JOB(mid, 1000) SHARER(low, 0, R, 5000, 1000)",
            "AT(0, LOW) AT(1, MID) AT(2, USER) AT(3, TOP)");

    assertThat(timeline(log))
        .isEqualTo(
            "0 begin low, 0 enter low, 3 begin top, 4 end top, 6 leave low, 6 begin user,"
                + " 6 enter user, 7 leave user, 7 end user, 7 begin mid, 8 end mid, 9 end low");
  }

  @Test
  void aSwitchDropsAHolderAtItsGiveAndLoModeWaitsForThat() {
    List<String> log =
        run(
            firmware(1, THREE_ABOVE_A_HOLDER),
            "JOB(top, 2000) JOB(user, 0) JOB(mid, 0) SHARER(low, 0, R, 5000, 1000)",
            "AT(0, LOW) AT(1, TOP)");

    assertThat(timeline(log))
        .isEqualTo(
            "0 begin low, 0 enter low, 1 begin top, 2 overrun top, 2 hi-mode top, 3 end top,"
                + " 7 leave low, 7 dropped low, 7 lo-mode low, 8 end low");
  }

  @ParameterizedTest
  @ValueSource(strings = {"amc-max", "ey"})
  void aHeldJobEntersOnlyWhileItsCoreHasNoJobAndThenRunsAtTheCeiling(String admission) {
    String yaml =
        """
        admission: %s
        tasks:
          - {name: user, wcet: 2ms, deadline: 100ms, suspension: 4ms, uses: {r: 1ms}}
          - {name: other, wcet: 2ms, deadline: 200ms}
          - {name: low, criticality: LO, wcet: 3ms, uses: {r: 3ms}}
        """;
    List<String> log =
        run(
            firmware(1, yaml.formatted(admission)),
            """
            void user(void) { SLEEP(4000); section("user", COREFIT_RESOURCE_R, 1000); }
            JOB(other, 1000) SHARER(low, 6000, R, 3000, 1000)
            static void shell(void *unused) { double_wait_until(NULL, 31000000); double_work(50000000); }
            """,
            """
            AT(0, LOW) AT(5, USER) AT(11, OTHER)
            if (NOW == 30000) double_spawn("shell", COREFIT_BACKGROUND_PRIORITY, 0, shell);
            """);

    assertThat(timeline(log, "dropped|enter|leave|begin"))
        .isEqualTo(
            "0 begin low, 3 dropped low, 9 enter user, 10 leave user, 10 enter low, 13 leave low,"
                + " 13 begin other");
  }

  @Test
  void aJobThatSleepsAgainAndAgainLetsNoLessUrgentOneEnter() {
    List<String> log =
        run(
            firmware(
                1,
                """
                tasks:
                  - {name: napper, P1, criticality: LO, wcet: 5ms, uses: {r: 1ms}}
                  - {name: low, P2, wcet: 3ms, uses: {r: 3ms}}
                  - {name: store, P3, wcet: 1ms, preemptive: false}
                """),
            """
            void napper(void) { for (int n = 0; n < 4; n++) SLEEP(1000); }
            SHARER(low, 0, R, 3000, 0) JOB(store, 1000)
            """,
            "AT(0, NAPPER) AT(0, LOW) AT(0, STORE)");

    assertThat(timeline(log))
        .isEqualTo("0 begin low, 4 enter low, 7 leave low, 7 end low, 7 begin store, 8 end store");
  }

  @Test
  void aJobThatWaitsForGoodKeepsOthersFromTheirSectionsOnlyUntilItsDeadline() {
    List<String> log =
        run(
            firmware(
                1,
                """
                tasks:
                  - {name: stuck, P1, wcet: 1ms, deadline: 9ms, uses: {r: 1ms}}
                  - {name: low, P2, wcet: 3ms, uses: {r: 3ms}}
                """),
            "void stuck(void) { SLEEP(900000); } SHARER(low, 0, R, 3000, 0)",
            "AT(0, STUCK) AT(0, LOW)");

    assertThat(times(log, "enter low")).isEqualTo(times(log, "miss stuck")).hasSize(1);
  }

  @Test
  void coresEnterInTheOrderInWhichTheyAskAndSpinningIsNotMeasured() {
    int cores = target.equals("esp-idf") ? 2 : 3;
    String yaml =
        """
        tasks:
          - {name: a, cores: 0, wcet: 9ms, uses: {r: {length: 4ms, count: 2}}}
          - {name: b, cores: 1, wcet: 3ms, uses: {r: 2ms}}
          - {name: c, cores: %d, wcet: 3ms, uses: {r: 2ms}}
        """
            .formatted(cores - 1);
    List<String> log =
        run(
            firmware(cores, yaml),
            """
            void a(void) { section("a", COREFIT_RESOURCE_R, 4000); section("a", COREFIT_RESOURCE_R, 4000); }
            SHARER(b, 0, R, 2000, 0) SHARER(c, 0, R, 2000, 0)
            static void put(const char *text) { fputs(text[0] == '"' && !text[1] ? "0 took " : text, stdout); }
            static void report(void *unused) {
              printf("0 ");
              corefit_write_measurements(put);
              SLEEP(900000);
            }
            """,
            """
            AT(0, A) AT(1, C) AT(2, B)
            if (NOW == 50000) double_spawn("report", COREFIT_BACKGROUND_PRIORITY, 0, report);
            """);

    assertThat(timeline(log, "enter|overstay|overrun"))
        .isEqualTo(
            cores == 3
                ? "0 enter a, 4 enter c, 6 enter b, 8 enter a"
                : "0 enter a, 4 enter c, 6 enter a, 10 enter b");
    assertThat(grep(log, "took c")).singleElement().asString().matches(".*,20\\d{5}");
  }

  @Test
  void anOverstayIsReportedWhileItLastsAndASectionThatIsOnlyPreemptedIsNot() {
    List<String> log =
        run(
            firmware(
                1,
                """
                interrupts: [{period: 1ms, name: dma, wcet: 100us}]
                tasks:
                  - {name: top, P1, wcet: 6ms}
                  - {name: good, P2, wcet: 3ms, uses: {r: 2ms}}
                  - {name: bad, P3, wcet: 9ms, uses: {r: 2ms}}
                """),
            "JOB(top, 5000) SHARER(good, 0, R, 2000, 0) SHARER(bad, 0, R, 6000, 0)",
            "AT(0, GOOD) AT(1, TOP) AT(20, BAD) corefit_credit_interrupt(100000); double_work(100000);");

    assertThat(timeline(log, "overstay|slept|overrun")).isEqualTo("22 overstay bad");
  }

  @Test
  void eachMistakeIsAnEventAndTakesNothing() {
    List<String> log =
        run(
            firmware(
                1,
                """
                tasks:
                  - {name: next, P1, wcet: 3ms, uses: {r: 1ms, s: 1ms, t: 1ms}}
                  - {name: wild, P2, criticality: LO, wcet: 20ms, uses: {r: 3ms, s: 3ms}}
                """),
            """
            #define R COREFIT_RESOURCE_R
            #define S COREFIT_RESOURCE_S
            #define STEP(call, status) assert(call == COREFIT_##status); double_work(1000000);
            void wild(void) {
              STEP(corefit_give(R), NOT_TAKEN)
              STEP(corefit_take(COREFIT_RESOURCE_T), UNDECLARED)
              STEP(corefit_take(~0U), UNDECLARED)
              STEP(corefit_take(R), OK)
              STEP(corefit_take(S), NESTED)
              STEP(corefit_give(S), NOT_TAKEN)
              STEP(corefit_give(R), OK)
              STEP(corefit_take(S), OK)
              SLEEP(1000);
              STEP(corefit_give(S), OK)
              STEP(corefit_take(R), OK) /* one too many, and never given */
              double_work(1000000);
            }
            SHARER(next, 0, R, 1000, 0)
            static void outsider(void *unused) {
              STEP(corefit_take(R), NOT_A_JOB)
              STEP(corefit_give(R), NOT_A_JOB)
              SLEEP(900000);
            }
            __attribute__((constructor)) static void too_early(void) {
              assert(corefit_take(R) == COREFIT_NOT_STARTED);
            }
            """,
            """
            AT(0, WILD) AT(11, NEXT)
            if (NOW == 50000) double_spawn("outsider", COREFIT_BACKGROUND_PRIORITY, 0, outsider);
            """);

    assertThat(timeline(log, "undeclared|nested|slept|overstay|enter"))
        .isEqualTo(
            "0 undeclared wild, 1 undeclared wild, 2 undeclared wild, 4 nested wild,"
                + " 5 undeclared wild, 9 slept wild, 10 undeclared wild, 12 undeclared wild,"
                + " 12 enter next, 30 undeclared next, 31 undeclared next");
  }

  @Test
  void aJobThatIsNotPreemptiveKeepsAllOutUntilItEndsOrIsDropped() {
    List<String> log =
        run(
            firmware(
                1,
                """
                tasks:
                  - {name: top, P1, wcet: 2ms}
                  - {name: next, P2, wcet: 2ms}
                  - {name: store, P3, wcet: 3ms, preemptive: false}
                  - {name: hog, P4, criticality: LO, wcet: 3ms, preemptive: false}
                """),
            "JOB(top, 1000) JOB(next, 1000) JOB(store, 3000) JOB(hog, 6000)",
            "AT(0, STORE) AT(1, TOP) AT(10, HOG) AT(11, NEXT)");

    assertThat(timeline(log, "begin|end|dropped"))
        .isEqualTo(
            "0 begin store, 3 end store, 3 begin top, 4 end top, 10 begin hog, 13 dropped hog,"
                + " 13 begin next, 14 end next, 17 end hog");
  }

  @ParameterizedTest
  @ValueSource(strings = {"uses: {r: 3ms}", "uses: {r: 3ms}, preemptive: false"})
  void anExternalTaskBelowACeilingWaitsAndOneAboveCostsTheJobNothing(String keys) {
    String yaml =
        """
        tasks:
          - {name: user, P2, wcet: 2ms, uses: {r: 1ms}}
          - {name: radio, %s, external: true, cores: 0, wcet: 5ms}
          - {name: low, P4, criticality: LO, wcet: 3ms, %s}
        """;
    String jobs = "JOB(user, 0) SHARER(low, 0, R, 3000, 0) EXTERNAL(RADIO, 1, 5000)";

    assertThat(timeline(run(firmware(1, yaml.formatted("P3", keys)), jobs, "AT(0, LOW)")))
        .contains("3 leave low", "3 begin external")
        .doesNotContain("stranger", "overrun", "overstay");
    assertThat(timeline(run(firmware(1, yaml.formatted("P1", keys)), jobs, "AT(0, LOW)")))
        .isEqualTo(
            "0 begin low, 0 enter low, 1 begin external, 6 end external, 8 leave low, 8 end low");
  }

  @Test
  void aHeldJobThatEndsInsideItsSectionLetsNoExternalTaskPastTheJobThatItBlocked() {
    List<String> log =
        run(
            firmware(
                1,
                """
                tasks:
                  - {name: user, P1, wcet: 2ms, uses: {r: 1ms}}
                  - {name: radio, P2, external: true, cores: 0, wcet: 5ms}
                  - {name: low, P3, criticality: LO, wcet: 3ms, uses: {r: 3ms}}
                """),
            """
            JOB(user, 1000) EXTERNAL(RADIO, 6, 5000)
            void low(void) { double_work(5000000); corefit_take(COREFIT_RESOURCE_R); double_work(3000000); }
            """,
            "AT(0, LOW) AT(7, USER)");

    assertThat(timeline(log, "begin")).isEqualTo("8 begin user, 9 begin external");
  }

  @Test
  void aSlowSupervisorThatRaisesAJobCausesNoOverstayOrOverrun() {
    String yaml =
        """
        overheads: {context_switch: 100us, monitor: 10us, supervisor: 320us, tick: 0us}
        tasks:
          - {name: user, P1, wcet: 2ms, uses: {r: 1ms}}
          - {name: radio, P2, external: true, cores: 0, wcet: 5ms}
          - {name: low, P3, criticality: LO, wcet: 3100us, uses: {r: 5us}}
        """;
    List<String> log =
        run(
            firmware(1, yaml),
            """
            JOB(user, 0)
            void low(void) {
              double_work(3095000);
              double_switch_ns = 100000;
              section("low", COREFIT_RESOURCE_R, 5);
            }
            """,
            "AT(0, LOW)");

    assertThat(timeline(log)).isEqualTo("3 enter low, 3 leave low");
  }

  @Test
  void aSleepingJobIsChargedWhileALessUrgentExternalTaskRunsAndThenGoesBelowIt() {
    List<String> log =
        run(
            firmware(
                1,
                """
                tasks:
                  - {name: napper, P1, criticality: LO, wcet: 1ms, suspension: 2ms}
                  - {name: radio, P2, external: true, cores: 0, wcet: 9ms}
                """),
            "void napper(void) { SLEEP(5000); double_work(20000000); } EXTERNAL(RADIO, 0, 9000)",
            "AT(0, NAPPER)");

    assertThat(timeline(log))
        .isEqualTo("0 begin external, 3 overrun napper, 3 dropped napper, 9 end external");
  }

  /**
   * Were {@code diary} released again at once, {@code radio} would wait for both, past its bound.
   */
  @Test
  void hiModeLastsUntilAnExternalTaskHasMadeUpForTheOverrun() {
    List<String> log =
        run(
            firmware(
                1,
                """
                tasks:
                  - {name: diary, P1, criticality: LO, wcet: 2ms}
                  - {name: late, P1, criticality: LO, wcet: 1ms}
                  - {name: top, P2, wcet: {lo: 1ms, hi: 5ms}}
                  - {name: radio, P3, external: true, cores: 0, wcet: 4ms}
                """),
            "JOB(diary, 2000) JOB(late, 1000) JOB(top, 5000) EXTERNAL(RADIO, 0, 4000)",
            "AT(0, TOP) AT(6, DIARY) AT(20, LATE)");

    assertThat(timeline(log, "hi-mode|lo-mode|shed|end"))
        .isEqualTo(
            "1 hi-mode top, 5 end top, 6 shed diary, 9 end external, 20 lo-mode late, 21 end late");
  }

  /** Counted from its release, the deadline of {@code a} would come after that of {@code b}. */
  @Test
  void underEdfASporadicJobArrivesWhenTheGateSaysItDid() {
    String yaml =
        """
        board: {cores: 1, clock: 1GHz}
        admission: ey
        tasks:
          - {name: a, release: sporadic, period: 20ms, jitter: 12ms, wcet: 2ms}
          - {name: b, release: sporadic, period: 100ms, deadline: 14ms, wcet: 3ms}
        """;
    List<String> log =
        run(
            new Firmware(folder, target, Firmware.withFineTimer(target) + yaml),
            "JOB(a, 2000) JOB(b, 3000)",
            "AT(0, B) AT(1, A) AT(9, A)");

    assertThat(timeline(log, "begin|end|too-soon|miss"))
        .isEqualTo("0 begin b, 1 begin a, 3 end a, 5 end b, 9 begin a, 11 end a");
  }

  @Test
  void aPortOfTheUsersOwnCannotStartWhatItWouldNotProtect() {
    assumeFalse(target.equals("freertos"), "it has no corefit_set_port()");
    List<String> log =
        firmware(1, "tasks: [{name: a, wcet: 1ms, preemptive: false}]\n")
            .run(
                """
                JOB(a, 0)
                int main(void) {
                  static corefit_port_t port;
                  corefit_set_port(&port);
                  printf("%d\\n", corefit_start() == COREFIT_BAD_CONFIG);
                }
                """);

    assertThat(log).containsExactly("1");
  }
}
