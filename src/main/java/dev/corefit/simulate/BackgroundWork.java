package dev.corefit.simulate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A core's background tasks. Each is one endless job, and they take turns at the idle time. */
final class BackgroundWork {
  private final CoreModel core;
  private final Scenario scenario;
  private final Job[] jobs;
  private int turn;

  BackgroundWork(CoreModel core, Scenario scenario) {
    this.core = core;
    this.scenario = scenario;
    jobs = new Job[core.members.length - core.tasks.length];
    for (int i = 0; i < jobs.length; i++) {
      jobs[i] = new Job(core.tasks.length + i, 0, 0, 0);
      jobs[i].demand = Scenario.NEVER;
      jobs[i].wasLoaded = true;
    }
  }

  boolean has(@Nullable Job job) {
    return job != null && job.task >= core.tasks.length;
  }

  /** Returns what runs when nothing else can: the current job if it is one of these. */
  @Nullable Job after(@Nullable Job current) {
    if (has(current) || jobs.length == 0) {
      return has(current) ? current : null;
    }
    turn %= jobs.length;
    return prepared(core.tasks.length + turn++);
  }

  /** Gives a task, which is in no section, its next one. */
  Job prepared(int task) {
    Job job = jobs[task - core.tasks.length];
    if (!core.members[task].uses().isEmpty()) {
      job.steps = List.of(scenario.nextSection(job));
      job.stepsBegun = 0;
    }
    return job;
  }
}
