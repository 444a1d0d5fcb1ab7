package dev.corefit.report.json;

import dev.corefit.data.Data;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.Task;
import dev.corefit.model.Waiting;
import dev.corefit.plan.Plan;
import dev.corefit.plan.ResourcePlan;
import dev.corefit.report.SharingTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of the JSON report on resources, and on what a task waits for. */
final class SharingJson {
  private SharingJson() {}

  static Data addTo(Data json, PlannedTask planned) {
    Task task = planned.task();
    Waiting waiting = planned.waiting();
    json.with("blocking_ns", planned.blocking()).with("spin_ns", waiting.spin());
    if (waiting.blocker() != null) {
      json.with(
          "blocked_by",
          new Data()
              .with("task", waiting.blocker())
              .with("resource", waiting.resource())
              .with("length_ns", waiting.blocking()));
    }
    if (task.suspension().count() > 0) {
      json.with("suspension_ns", task.suspension().length())
          .with("suspension_count", task.suspension().count())
          .with("sleep_ns", waiting.sleep());
    }
    return json.withAny("uses", uses(planned))
        .withAny("preemptive", task.preemptive() ? null : false)
        .withAny("external", task.external() ? true : null);
  }

  /** Returns null for a task that has none. */
  static @Nullable List<Data> uses(PlannedTask planned) {
    List<Data> uses = new ArrayList<>(0);
    for (Section use : planned.task().uses()) {
      Data named = new Data().with("resource", use.resource());
      uses.add(withSections(named, use, planned.waiting().spins().get(uses.size())));
    }
    return uses.isEmpty() ? null : uses;
  }

  static List<Data> resources(Plan plan) {
    List<Data> all = new ArrayList<>();
    for (ResourcePlan resource : plan.resources()) {
      all.add(
          new Data()
              .with("name", resource.name())
              .with("cores", resource.cores())
              .with("global", resource.isGlobal())
              .with("ceiling", SharingTable.ceiling(resource, plan))
              .withEach("users", resource.users(), SharingJson::user)
              .withEach("blocks", resource.blocked(), SharingJson::blocked));
    }
    return all;
  }

  private static Data user(ResourcePlan.User user) {
    Data named =
        new Data().with("task", user.planned().task().name()).with("core", user.core().index());
    return withSections(named, user.section(), user.spin());
  }

  private static Data withSections(Data json, Section section, long spin) {
    return json.with("length_ns", section.length())
        .with("count", section.count())
        .with("spin_ns", spin);
  }

  private static Data blocked(PlannedTask planned) {
    return new Data()
        .with("task", planned.task().name())
        .with("by", planned.waiting().blocker())
        .with("length_ns", planned.waiting().blocking());
  }
}
