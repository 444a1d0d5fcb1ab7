package dev.corefit.simulate;

import static dev.corefit.simulate.SimulatedPlans.hi;
import static dev.corefit.simulate.SimulatedPlans.inOrder;
import static dev.corefit.simulate.SimulatedPlans.lo;
import static dev.corefit.simulate.SimulatedPlans.onCores;
import static dev.corefit.simulate.SimulatedPlans.oneCore;
import static dev.corefit.simulate.SimulatedPlans.section;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.corefit.model.Suspension;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.report.json.JsonText;
import dev.corefit.simulate.Timeline.Slice;
import dev.corefit.simulate.Timeline.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest {
  private static final String ODD = "a \"b\" \\ </script> é";
  private static final Plan PLAN =
      inOrder(oneCore(hi(ODD, 1500, 4000, 10_000), lo("log", 2000, 10_000)).build());

  private static JsonNode trace(Plan plan, ScenarioSettings settings) throws IOException {
    return new ObjectMapper().readTree(JsonText.line(Trace.of(Simulator.simulate(plan, settings))));
  }

  private static List<String> events(JsonNode trace, String phase) {
    List<String> events = new ArrayList<>();
    for (JsonNode event : trace.get("traceEvents")) {
      if (event.get("ph").asText().equals(phase)) {
        String length = event.has("dur") ? " for " + event.get("dur") : "";
        events.add(event.get("name").asText() + " at " + event.get("ts") + length);
      }
    }
    return events;
  }

  @Test
  void showsAModeSwitchInMicroseconds() throws IOException {
    JsonNode trace = trace(PLAN, SimulatedPlans.DEFAULT_SCENARIOS);

    assertThat(events(trace, "X")).contains("HI mode at 1.5 for 2.5", ODD + " at 0 for 4");
    assertThat(events(trace, "i"))
        .containsSubsequence("mode switch at 1.5", "dropped at 1.5", "return to LO mode at 4");
    assertThat(trace.findValues("args").stream().map(args -> args.path("name").asText()))
        .contains("core 0", ODD, "log");
  }

  @Test
  void showsSectionsSpinningAndSleeping() throws IOException {
    Suspension nap = new Suspension(1000, 1);
    var system =
        onCores(
            2,
            hi("a", 4000, 4000, 50_000).uses(section(ODD, 3000)).cores(1),
            hi("b", 4000, 4000, 50_000).uses(section(ODD, 2000)).suspension(nap).cores(2));
    Plan plan = Planner.plan(system.build());

    assertThat(events(trace(plan, SimulatedPlans.DEFAULT_SCENARIOS), "X"))
        .containsSubsequence(
            "holds " + ODD + " at 0 for 3",
            "asleep at 0 for 1",
            "spins for " + ODD + " at 1 for 2",
            "holds " + ODD + " at 3 for 2");
    assertThat(Timeline.throughSwitch(plan, 100).get(1).slices())
        .contains(new Slice(Activity.SPIN, 0, ODD, 1000, 3000));
  }

  @Test
  void keepsTheMissOfALongRunWithinItsSize() throws IOException {
    Plan plan = inOrder(oneCore(hi("fast", 5, 5, 10), lo("slow", 600_000, 1_000_000)).build());
    JsonNode trace = trace(plan, new ScenarioSettings(1, 0, List.of(), null));

    assertThat(trace.at("/otherData/scenario").asText()).isEqualTo("--scenario synchronous");
    assertThat(events(trace, "i")).contains("deadline miss at 1000");
    assertThat(trace.get("traceEvents").size()).isBetween(10_000, 130_000);
    assertThat(trace.at("/traceEvents/0/args/name").asText()).endsWith("(part of the run)");
  }

  @Test
  void aTimelineGoesThroughTheSwitchAndBack() {
    Timeline timeline = Timeline.throughSwitch(PLAN, 100).get(0);

    assertThat(timeline.hiMode()).containsExactly(new Span(1500, 4000));
    assertThat(timeline.slices())
        .containsExactly(
            new Slice(Activity.JOB, 0, null, 0, 4000),
            new Slice(Activity.JOB, 0, null, 10_000, 11_500),
            new Slice(Activity.JOB, 1, null, 11_500, 13_500));
    assertThat(timeline.partial()).isFalse();
  }

  @Test
  void aTimelineKeepsToItsCapacityAndKeepsTheSwitch() {
    Plan plan = inOrder(oneCore(lo("fast", 1, 2), hi("slow", 500, 600, 10_000)).build());
    Timeline timeline = Timeline.throughSwitch(plan, 100).get(0);

    assertThat(timeline.slices().size() + timeline.events().size()).isLessThanOrEqualTo(100);
    assertThat(timeline.hiMode()).extracting(Span::start).containsExactly(1000L);
    assertThat(timeline.partial()).isTrue();
  }
}
