package dev.corefit.analysis.amc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.analysis.Demand;
import dev.corefit.model.Task;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fails when a task gains a field, until it is settled what each proof does with it. */
class FieldsTest {
  @Test
  void everyFieldOfATaskReachesTheProofsOrHasNoBearingOnThem() {
    List<String> inTheInequalities =
        List.of(
            "criticality",
            "period",
            "deadline",
            "budgets",
            "release",
            "priority",
            "jitter",
            "blocking",
            "uses",
            "preemptive",
            "suspension",
            "external",
            "maxPeriod",
            "inHiMode");
    List<String> inThePlacement = List.of("name", "cores", "sameCoreAs", "apartFrom");
    List<String> inNeither = List.of("offset", "stackBytes", "entry", "origin");
    assertThat(fields(Task.class))
        .as("put a new field in Demand, Admission.Feature and the Certifier, or say here why not")
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(inTheInequalities, inThePlacement, inNeither).flatMap(List::stream).toList());
  }

  @Test
  void tasksAreMergedIntoOneTermOnlyIfAllThatTheEquationsReadIsEqual() {
    List<String> rest = new ArrayList<>(fields(Demand.class));
    rest.removeAll(fields(Workload.Timing.class));
    assertThat(rest)
        .as("what is summed, or is read only of the task under analysis; the rest goes in Timing")
        .containsExactlyInAnyOrder(
            "name", "lo", "hi", "releaseCost", "blocking", "level", "conduct", "kept");
  }

  @Test
  void timingsThatDifferInAnyFieldAreNotEqual() throws ReflectiveOperationException {
    RecordComponent[] fields = Workload.Timing.class.getRecordComponents();
    Set<Object> timings = new HashSet<>();
    for (int changed = -1; changed < fields.length; changed++) {
      Object[] values = new Object[fields.length];
      for (int i = 0; i < values.length; i++) {
        values[i] =
            fields[i].getType() == boolean.class
                ? (Object) (i == changed)
                : (Object) (i == changed ? 1 : 0);
      }
      Object timing = Workload.Timing.class.getDeclaredConstructors()[0].newInstance(values);
      assertThat(timings).noneMatch(timing::equals);
      timings.add(timing);
    }
  }

  private static List<String> fields(Class<?> type) {
    return Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList();
  }
}
