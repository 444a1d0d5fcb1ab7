package dev.corefit.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corefit.input.Inputs;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** Plans systems that a test writes as YAML, from the list of tasks on, in nanoseconds. */
record WrittenSystems(Path folder) {
  static final ToLongFunction<PlannedTask> LO = task -> task.responseLo().orElseThrow();
  static final ToLongFunction<PlannedTask> HI = task -> task.responseHi().orElse(0);

  Plan plan(int cores, String tasks) {
    return Planner.plan(system("" + cores, tasks));
  }

  SystemSpec system(String cores, String tasks) {
    String text = "board: {cores: " + cores + "}\nunit: ns\ntasks:\n" + tasks;
    return Inputs.clean(new Inputs(folder).yaml(text));
  }

  /** Returns a figure of each task of an admitted plan, in the order of their names. */
  static List<Long> each(Plan plan, ToLongFunction<PlannedTask> figure) {
    assertThat(plan.rejection()).isNull();
    return plan.cores().stream()
        .flatMap(core -> core.tasks().stream())
        .sorted(Comparator.comparing(task -> task.task().name()))
        .map(figure::applyAsLong)
        .toList();
  }
}
