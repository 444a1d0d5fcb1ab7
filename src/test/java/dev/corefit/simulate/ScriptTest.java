package dev.corefit.simulate;

import static dev.corefit.simulate.SimulatedPlans.hi;
import static dev.corefit.simulate.SimulatedPlans.inOrder;
import static dev.corefit.simulate.SimulatedPlans.lo;
import static dev.corefit.simulate.SimulatedPlans.oneCore;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.corefit.model.Admission;
import dev.corefit.model.Overheads;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Script.ScriptedJob;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScriptTest {
  private static List<Event> events(Plan plan, Script script) {
    List<Event> events = new ArrayList<>();
    script.run(plan, 0, events::add);
    events.removeIf(event -> event.kind() == EventKind.IDLE);
    return events;
  }

  /** Tells each event but the releases and dispatches as time, kind and task. */
  static String story(Plan plan, boolean holds, ScriptedJob... jobs) {
    return events(plan, new Script(List.of(jobs), holds)).stream()
        .filter(event -> event.kind() != EventKind.RELEASE && event.kind() != EventKind.DISPATCH)
        .map(event -> event.time() + " " + event.kind() + (event.task() < 0 ? "" : event.task()))
        .collect(Collectors.joining(", "));
  }

  @Test
  void aSwitchDropsLoJobsUntilTheCoreIsIdle() {
    Plan plan = inOrder(oneCore(hi("h", 2, 6, 20), lo("l", 2, 4)).build());
    ScriptedJob[] jobs = {
      new ScriptedJob(0, 1, 6),
      new ScriptedJob(1, 0, 2),
      new ScriptedJob(1, 4, 2),
      new ScriptedJob(1, 8, 2)
    };

    assertThat(story(plan, false, jobs))
        .isEqualTo("3 SWITCH0, 3 DROP1, 4 SKIP1, 7 COMPLETE0, 7 RETURN, 10 COMPLETE1");
    assertThat(story(plan, true, jobs))
        .endsWith("7 RETURN, 7 BACKGROUND1, 8 BACKGROUND_COMPLETE1, 10 COMPLETE1");
  }

  @Test
  void aLoOverrunIsContainedAfterTheDelayWithoutASwitch() {
    Plan plan = inOrder(oneCore(lo("l", 2, 10), hi("h", 2, 6, 10)).build());

    assertThat(story(plan, false, new ScriptedJob(0, 0, 0, 9, 1, 0), new ScriptedJob(1, 0, 2)))
        .isEqualTo("3 CONTAIN0, 5 COMPLETE1");
  }

  @Test
  void edfOrdersByVirtualAndThenByRealDeadline() {
    var system = oneCore(hi("a", 1, 4, 20), hi("b", 2, 2, 10)).admission(Admission.EY).build();

    assertThat(
            story(
                inOrder(system, 5, 10), false, new ScriptedJob(0, 0, 4), new ScriptedJob(1, 0, 2)))
        .isEqualTo("1 SWITCH0, 3 COMPLETE1, 6 COMPLETE0, 6 RETURN");
  }

  @Test
  void aContextSwitchCannotBePreempted() {
    var system =
        oneCore(hi("a", 5, 5, 99), hi("b", 5, 5, 99)).overheads(new Overheads(3, 0, 0, 0, 0, 0));

    // To b until 3, to a until 6, a until 11, back to b until 14.
    assertThat(
            story(
                inOrder(system.build()), false, new ScriptedJob(0, 1, 5), new ScriptedJob(1, 0, 5)))
        .isEqualTo("11 COMPLETE0, 19 COMPLETE1");
  }

  @Test
  void aJobMayCompleteAtItsDeadlineButNoLater() {
    Plan plan = inOrder(oneCore(hi("a", 5, 5, 9).deadline(5)).build());

    assertThat(story(plan, false, new ScriptedJob(0, 0, 5))).isEqualTo("5 COMPLETE0");
    assertThat(story(plan, false, new ScriptedJob(0, 0, 1, 5, 0, 0)))
        .isEqualTo("5 MISS0, 6 COMPLETE0");
    assertThat(story(plan, false, new ScriptedJob(0, 0, 7, 5, 0, 0)))
        .isEqualTo("7 MISS0, 12 COMPLETE0");
  }

  @Test
  void refusesArrivalsLessThanAPeriodApart() {
    Plan plan = inOrder(oneCore(hi("a", 1, 1, 9)).build());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> story(plan, false, new ScriptedJob(0, 0, 1), new ScriptedJob(0, 8, 1)));
  }

  @ParameterizedTest
  @EnumSource(names = "MONITORED_TIMING", mode = EnumSource.Mode.EXCLUDE)
  void agreesWithItsPlainTwin(RandomScripts.Kind kind) {
    Set<EventKind> seen = EnumSet.noneOf(EventKind.class);
    for (long seed = 0; seed < 600; seed++) {
      RandomScripts drawn = new RandomScripts(seed, kind);
      List<List<Event>> events = drawn.simulated();
      List<List<Event>> expected = PlainRun.events(drawn.plan, drawn.scripts);

      for (int core = 0; core < events.size(); core++) {
        assertThat(upToTheLastJob(events.get(core)))
            .as("seed %d, core %d", seed, core)
            .isEqualTo(upToTheLastJob(expected.get(core)));
        events.get(core).forEach(event -> seen.add(event.kind()));
      }
    }
    assertThat(seen).isEqualTo(EnumSet.complementOf(EnumSet.of(EventKind.IDLE)));
  }

  /**
   * A core may linger in HI mode or do background work after that, for as long as its run lasts.
   */
  private static List<Event> upToTheLastJob(List<Event> events) {
    long end =
        events.stream()
            .filter(e -> e.kind() != EventKind.RETURN && e.kind() != EventKind.BACKGROUND)
            .mapToLong(Event::time)
            .max()
            .orElse(0);
    return events.stream().filter(event -> event.time() <= end).toList();
  }
}
