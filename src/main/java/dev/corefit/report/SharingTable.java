package dev.corefit.report;

import dev.corefit.checks.Features;
import dev.corefit.data.Figures;
import dev.corefit.math.Times;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.Waiting;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.ResourcePlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables on what tasks share and what they wait for. */
public final class SharingTable {
  private SharingTable() {}

  /** Returns those that have rows: none for a system whose tasks neither share nor sleep. */
  public static List<PlanTable> of(Plan plan) {
    if (!Features.of(plan.system()).derivesWaiting()) {
      return List.of();
    }
    List<PlanTable> all = new ArrayList<>();
    all.add(new PlanTable("Resources", "and what each costs a job", resources(plan)));
    all.add(new PlanTable("Waiting", "at most, for each job", waiting(plan)));
    all.removeIf(one -> one.table().rows().isEmpty());
    return all;
  }

  /** Has a row for each task that uses a resource, or is blocked longest by it. */
  private static Figures resources(Plan plan) {
    Figures table =
        new Figures("lllrrrr", "resource,lock,task,core,sections,spin,blocking".split(","));
    Map<String, Core> placement = plan.placement();
    for (ResourcePlan resource : plan.resources()) {
      Map<String, Long> blocked = new LinkedHashMap<>();
      for (PlannedTask one : resource.blocked()) {
        blocked.put(one.task().name(), one.waiting().blocking());
      }
      String name = resource.name();
      String lock = lock(resource, plan);
      if (resource.users().isEmpty()) {
        table.add(name, lock, null, null, null, null, null);
      }
      for (ResourcePlan.User user : resource.users()) {
        String task = user.planned().task().name();
        String blocking = time(Objects.requireNonNullElse(blocked.remove(task), 0L));
        table.add(
            name,
            lock,
            task,
            user.core().index(),
            sections(user.section()),
            time(user.spin()),
            blocking);
        name = "";
        lock = "";
      }
      blocked.forEach(
          (task, length) -> {
            int core = Objects.requireNonNull(placement.get(task)).index();
            table.add("", "", task, core, null, null, time(length));
          });
    }
    return table;
  }

  private static String lock(ResourcePlan resource, Plan plan) {
    if (resource.users().isEmpty()) {
      return "no user is placed";
    }
    String cores = resource.cores().stream().map(String::valueOf).collect(Collectors.joining(", "));
    if (resource.isGlobal()) {
      return "spin lock across cores " + cores;
    }
    if (resource.users().get(0).planned().task().isBackground()) {
      return "background tasks only, on core " + cores;
    }
    Integer ceiling = ceiling(resource, plan);
    return (ceiling == null ? "no preemption" : "ceiling " + ceiling) + " on core " + cores;
  }

  /**
   * Returns the priority at which a resource's sections run; null if no task preempts them, or only
   * background tasks have any.
   */
  public static @Nullable Integer ceiling(ResourcePlan resource, Plan plan) {
    boolean hasOne =
        !resource.users().isEmpty()
            && !resource.isGlobal()
            && !plan.system().admission().isEdf()
            && !resource.users().get(0).planned().task().isBackground();
    return hasOne ? resource.users().get(0).planned().priority() : null;
  }

  private static String sections(Section section) {
    return (section.count() == 1 ? "" : section.count() + " x ") + Times.format(section.length());
  }

  private static Figures waiting(Plan plan) {
    Figures table =
        new Figures("lrrlrrr", "task,core,blocking,by,spin,sleep,sleep counted as".split(","));
    for (CorePlan core : plan.cores()) {
      for (PlannedTask planned : core.tasks()) {
        Waiting waiting = planned.waiting();
        if (planned.blocking() > 0 || waiting.spin() > 0 || waiting.sleep() > 0) {
          table.add(
              planned.task().name(),
              core.core().index(),
              time(planned.blocking()),
              blockers(planned),
              time(waiting.spin()),
              sleeps(planned.task().suspension()),
              time(waiting.sleep()));
        }
      }
    }
    return table;
  }

  private static @Nullable String blockers(PlannedTask planned) {
    Waiting waiting = planned.waiting();
    List<String> causes = new ArrayList<>();
    if (waiting.blocker() != null) {
      // A dropped job can be in a section when its own task's next job is due.
      String whose =
          waiting.blocker().equals(planned.task().name())
              ? "its own dropped job"
              : waiting.blocker();
      causes.add(
          whose + (waiting.resource() == null ? " (non-preemptive)" : " in " + waiting.resource()));
    }
    if (planned.task().blocking() > 0) {
      causes.add(Times.format(planned.task().blocking()) + " as given");
    }
    return causes.isEmpty() ? null : String.join(", and ", causes);
  }

  private static @Nullable String sleeps(Suspension sleeps) {
    return sleeps.count() > 1
        ? Times.format(sleeps.length()) + " in " + sleeps.count() + " goes"
        : time(sleeps.length());
  }

  /** The analysis stops adding at the longest time that a file can give. */
  private static @Nullable String time(long nanos) {
    return nanos == 0 ? null : nanos > Times.MAX ? "unbounded" : Times.format(nanos);
  }
}
