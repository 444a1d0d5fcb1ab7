package dev.corefit.render;

import dev.corefit.checks.Assumptions;
import dev.corefit.data.Data;
import dev.corefit.model.CNames;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Release;
import dev.corefit.model.Section;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Tick;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.ResourcePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;

/** A plan as plain data. Users' templates rely on every key; docs/templates.md lists them. */
public final class DataModel {
  private final SystemSpec system;
  private final Map<String, String> shortNames;
  private final List<Object> tasks = new ArrayList<>();
  private final List<Object> externalTasks = new ArrayList<>();
  private final Map<String, Integer> resourceIds = new HashMap<>();
  private final List<ResourcePlan> resourcePlans = new ArrayList<>();
  private final Set<String> entries = new LinkedHashSet<>();

  private DataModel(SystemSpec system) {
    this.system = system;
    shortNames = ShortNames.of(system.tasks(), system.rtos().target().nameLength());
  }

  /** The plan's id is a number, or FreeMarker's model of one that is still being worked out. */
  public static Data of(Plan plan, Object planId) {
    SystemSpec system = plan.system();
    DataModel model = new DataModel(system);
    List<Data> resources = new ArrayList<>();
    for (ResourcePlan resource : plan.resources()) {
      resources.add(model.addResource(resource));
    }
    List<Data> cores = plan.cores().stream().map(model::addCore).toList();
    return new Data()
        .with("system", system(plan).with("plan_id", planId))
        .with("board", board(system.board()))
        .with("rtos", rtos(system.rtos()))
        .with("overheads", overheads(system))
        .with("cores", cores)
        .with("tasks", model.tasks)
        .with("external_tasks", model.externalTasks)
        .with("resources", resources)
        .with("entries", new ArrayList<>(model.entries))
        .with("assumptions", Assumptions.of(system));
  }

  private static Data system(Plan plan) {
    SystemSpec system = plan.system();
    IntSummaryStatistics priorities = Priorities.range(plan);
    return new Data()
        .with("name", system.name())
        .with("strategy", plan.strategy())
        .with("admission", system.admission().id())
        .with("is_edf", system.admission().isEdf())
        .with("needs_monitor", system.needsMonitor())
        .with("has_ceilings", hasCeilings(system))
        .with("has_suspension", hasSuspension(system))
        .with("min_priority", priorities.getMin())
        .with("max_priority", priorities.getMax())
        .with("resolution_ns", system.resolution());
  }

  /** Returns whether a job can keep more urgent ones waiting: in a section, or throughout. */
  static boolean hasCeilings(SystemSpec system) {
    return system.hasResources() || !system.tasks().stream().allMatch(Task::preemptive);
  }

  private static boolean hasSuspension(SystemSpec system) {
    for (Task task : system.tasks()) {
      if (!task.external() && task.suspension().length() > 0) {
        return true;
      }
    }
    return false;
  }

  private static Data board(Board board) {
    return new Data()
        .with("name", board.name())
        .with("is_amp", !board.smp() && board.cores().size() > 1);
  }

  private static Data rtos(Rtos rtos) {
    Target target = rtos.target();
    return new Data()
        .with("name", target.name())
        .with("title", target.title())
        .with("larger_is_more_urgent", target.largerIsMoreUrgent())
        .with("priority_min", rtos.band().min())
        .with("priority_max", rtos.band().max())
        .with("has_monitor_port", target.monitor().ported())
        .with("has_run_time", target.hasRunTime())
        .with("timer", rtos.timer().id())
        .withAny("tick", rtos.tick() == null ? null : tick(rtos.tick()));
  }

  private static Data tick(Tick tick) {
    return new Data()
        .with("ns_numerator", tick.nanos())
        .with("ns_denominator", tick.divisor())
        .withAny("ns", tick.divisor() == 1 ? tick.nanos() : null)
        .withAny("hz", tick.hertz());
  }

  private static Data overheads(SystemSpec system) {
    Overheads overheads = system.chargedOverheads();
    return new Data()
        .with("context_switch_ns", overheads.contextSwitch())
        .with("tick_ns", overheads.tick())
        .with("kernel_tick_ns", system.overheads().tick())
        .with("monitor_ns", overheads.monitor())
        .with("overrun_delay_ns", overheads.overrunDelay())
        .with("supervisor_ns", overheads.supervisor())
        .with("release_jitter_ns", overheads.releaseJitter())
        .with("timer_wait_ns", system.rtos().timerWait());
  }

  /** Returns a resource, and gives it the next id. */
  private Data addResource(ResourcePlan resource) {
    resourcePlans.add(resource);
    int id = resourceIds.size();
    resourceIds.put(resource.name(), id);
    return new Data()
        .with("name", resource.name())
        .with("macro", CNames.macro(resource.name()))
        .with("id", id)
        .with("is_global", resource.isGlobal())
        .with("cores", resource.cores());
  }

  /** Returns a core, and adds its tasks and their entries to the lists of all. */
  private Data addCore(CorePlan plan) {
    Core core = plan.core();
    int firstId = tasks.size();
    int firstExternal = externalTasks.size();
    for (PlannedTask task : plan.tasks()) {
      if (task.task().external()) {
        externalTasks.add(task(task, plan));
      } else {
        tasks.add(task(task, plan).with("id", tasks.size()).with("index", tasks.size() - firstId));
        entries.add(task.task().entry());
      }
    }
    List<Interrupt> interrupts =
        system.interrupts().stream().filter(one -> one.core() == core.index()).toList();
    return new Data()
        .with("index", core.index())
        .with("hardware_id", core.hardwareId())
        .with("mask", mask(core))
        .with("type", core.kind().type())
        .withAny("clock_hz", core.kind().clockHz() == 0 ? null : core.kind().clockHz())
        .with("load_lo", plan.loadLo().percent())
        .with("load_hi", plan.loadHi().percent())
        .with("first_id", firstId)
        .with("linger_ns", plan.linger())
        .with("tasks", new ArrayList<>(tasks.subList(firstId, tasks.size())))
        .with(
            "external_tasks",
            new ArrayList<>(externalTasks.subList(firstExternal, externalTasks.size())))
        .withEach("interrupts", interrupts, DataModel::interrupt);
  }

  private static Data interrupt(Interrupt interrupt) {
    return new Data()
        .with("name", interrupt.name())
        .with("period_ns", interrupt.period())
        .with("wcet_ns", interrupt.wcet())
        .with("jitter_ns", interrupt.jitter());
  }

  private Data task(PlannedTask planned, CorePlan plan) {
    Core core = plan.core();
    Task task = planned.task();
    long stack = task.stackBytes();
    return new Data()
        .with("name", task.name())
        .with("short_name", shortNames.get(task.name()))
        .with("macro", CNames.macro(task.name()))
        .with("entry", task.entry())
        .with("core", core.index())
        .with("core_mask", mask(core))
        .with("criticality", task.criticality().name())
        .with("is_hi", task.isHi())
        .with("is_sporadic", task.release() == Release.SPORADIC)
        .with("rank", planned.rank())
        .with("priority", planned.priority())
        .with("stack_bytes", stack != 0 ? stack : system.rtos().target().defaultStackBytes())
        .with("period_ns", task.period())
        .with("deadline_ns", task.deadline())
        .with("virtual_deadline_ns", planned.virtualDeadline())
        .with("budget_lo_ns", planned.enforced().lo())
        .with("budget_hi_ns", planned.enforced().hi())
        .with("wcet_lo_ns", planned.budget().lo())
        .with("wcet_hi_ns", planned.budget().hi())
        .with("jitter_ns", task.jitter())
        .with("blocking_ns", task.blocking())
        .with("derived_blocking_ns", planned.waiting().blocking())
        .with("spin_ns", planned.waiting().spin())
        .with("uses", uses(planned, plan))
        .with("preemptive", task.preemptive())
        .with("suspension_ns", task.suspension().length())
        .with("suspension_count", task.suspension().count())
        .with("external", task.external())
        .withAny("response_lo_ns", planned.responseLo())
        .withAny("response_hi_ns", planned.responseHi())
        .withAny("period_ticks", wholeTicks(task.period()))
        .withAny("deadline_ticks", wholeTicks(task.deadline()))
        .withAny("virtual_deadline_ticks", wholeTicks(planned.virtualDeadline()));
  }

  private List<Data> uses(PlannedTask planned, CorePlan core) {
    List<Data> uses = new ArrayList<>(0);
    for (Section use : planned.task().uses()) {
      int id = Objects.requireNonNull(resourceIds.get(use.resource()));
      ResourcePlan resource = resourcePlans.get(id);
      PlannedTask ceiling = Priorities.ceiling(resource, core);
      uses.add(
          new Data()
              .with("resource", use.resource())
              .with("macro", CNames.macro(use.resource()))
              .with("id", id)
              .with("ceiling_rank", ceiling.rank())
              .with("ceiling_priority", ceiling.priority())
              .with("length_ns", use.length())
              .with("count", use.count())
              .with("spin_ns", planned.waiting().spins().get(uses.size())));
    }
    return uses;
  }

  private OptionalLong wholeTicks(long time) {
    Tick tick = system.rtos().tick();
    return tick == null ? OptionalLong.empty() : tick.wholeTicks(time);
  }

  private static String mask(Core core) {
    return "0x" + Long.toHexString(1L << core.index()) + "U";
  }
}
