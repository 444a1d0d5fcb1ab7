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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;

/** A plan as plain data. Users' templates rely on every key; docs/templates.md lists them. */
public final class DataModel {
  private final Plan plan;
  private final SystemSpec system;
  private final Map<String, String> shortNames;
  private final List<Object> tasks = new ArrayList<>();
  private final List<Object> externalTasks = new ArrayList<>();
  private final List<Object> backgroundTasks = new ArrayList<>();
  private final Map<String, Integer> resourceIds = new HashMap<>();
  private final List<ResourcePlan> resourcePlans = new ArrayList<>();
  private final Set<String> entries = new LinkedHashSet<>();

  /** Background tasks take the last ids, so that each other task's is its index in tasks. */
  private final long firstBackgroundId;

  private int keptTasks;
  private int queuedJobs;

  private DataModel(Plan plan) {
    this.plan = plan;
    system = plan.system();
    firstBackgroundId =
        system.tasks().stream().filter(task -> !task.external() && !task.isBackground()).count();
    shortNames = ShortNames.of(system.tasks(), system.rtos().target().nameLength());
  }

  /** The plan's id is a number, or FreeMarker's model of one that is still being worked out. */
  public static Data of(Plan plan, Object planId) {
    SystemSpec system = plan.system();
    DataModel model = new DataModel(plan);
    List<Data> resources = new ArrayList<>();
    for (ResourcePlan resource : plan.resources()) {
      resources.add(model.addResource(resource));
    }
    List<Data> cores = plan.cores().stream().map(model::addCore).toList();
    return new Data()
        .with("system", model.system().with("plan_id", planId))
        .with("board", board(system.board()))
        .with("rtos", rtos(system.rtos()))
        .with("overheads", overheads(system))
        .with("cores", cores)
        .with("tasks", model.tasks)
        .with("external_tasks", model.externalTasks)
        .with("background_tasks", model.backgroundTasks)
        .withEach("chains", plan.chains(), TimingData::chain)
        .with("resources", resources)
        .with("entries", new ArrayList<>(model.entries))
        .with("assumptions", Assumptions.of(system));
  }

  private Data system() {
    IntSummaryStatistics priorities = Priorities.range(plan);
    return new Data()
        .with("name", system.name())
        .with("strategy", plan.strategy())
        .with("admission", system.admission().id())
        .with("is_edf", system.admission().isEdf())
        .with("needs_monitor", system.needsMonitor())
        .with("has_ceilings", hasCeilings(system))
        .with("has_suspension", hasSuspension(system))
        .with("has_offsets", system.tasks().stream().anyMatch(TimingData::hasOffset))
        .with("kept_tasks", keptTasks)
        .with("queued_jobs", queuedJobs)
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
  private Data addCore(CorePlan onCore) {
    Core core = onCore.core();
    int firstId = tasks.size();
    int firstExternal = externalTasks.size();
    for (PlannedTask task : onCore.tasks()) {
      if (task.task().external()) {
        externalTasks.add(task(task, onCore));
      } else {
        tasks.add(
            task(task, onCore).with("id", tasks.size()).with("index", tasks.size() - firstId));
        entries.add(task.task().entry());
        keptTasks += task.task().inHiMode() == null ? 0 : 1;
        queuedJobs += TimingData.queueLength(task);
      }
    }
    List<Data> background = new ArrayList<>(0);
    for (PlannedTask task : onCore.background()) {
      background.add(
          thread(task, onCore)
              .with("rank", Priorities.BELOW_ALL)
              .with("id", firstBackgroundId + backgroundTasks.size() + background.size())
              .with("index", tasks.size() - firstId + background.size()));
      entries.add(task.task().entry());
    }
    backgroundTasks.addAll(background);
    List<Interrupt> interrupts =
        system.interrupts().stream().filter(one -> one.core() == core.index()).toList();
    return new Data()
        .with("index", core.index())
        .with("hardware_id", core.hardwareId())
        .with("mask", mask(core))
        .with("type", core.kind().type())
        .withAny("clock_hz", core.kind().clockHz() == 0 ? null : core.kind().clockHz())
        .with("load_lo", onCore.loadLo().percent())
        .with("load_hi", onCore.loadHi().percent())
        .with("first_id", firstId)
        .with("linger_ns", onCore.linger())
        .with("tasks", new ArrayList<>(tasks.subList(firstId, tasks.size())))
        .with(
            "external_tasks",
            new ArrayList<>(externalTasks.subList(firstExternal, externalTasks.size())))
        .with("background_tasks", background)
        .withEach("interrupts", interrupts, DataModel::interrupt);
  }

  private static Data interrupt(Interrupt interrupt) {
    return new Data()
        .with("name", interrupt.name())
        .with("period_ns", interrupt.period())
        .with("wcet_ns", interrupt.wcet())
        .with("jitter_ns", interrupt.jitter());
  }

  /** Returns what every task has, even one in the background. */
  private Data thread(PlannedTask planned, CorePlan onCore) {
    Core core = onCore.core();
    Task task = planned.task();
    long stack = task.stackBytes();
    return new Data()
        .with("name", task.name())
        .with("short_name", shortNames.get(task.name()))
        .with("macro", CNames.macro(task.name()))
        .with("entry", task.entry())
        .with("core", core.index())
        .with("core_mask", mask(core))
        .with("release", task.release().name().toLowerCase(Locale.ROOT))
        .with("stack_bytes", stack != 0 ? stack : system.rtos().target().defaultStackBytes())
        .with("uses", uses(planned, onCore));
  }

  private Data task(PlannedTask planned, CorePlan onCore) {
    Task task = planned.task();
    return thread(planned, onCore)
        .with("criticality", task.criticality().name())
        .with("is_hi", task.isHi())
        .with("is_sporadic", task.release() == Release.SPORADIC)
        .with("rank", planned.rank())
        .with("priority", planned.priority())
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
        .with("preemptive", task.preemptive())
        .with("suspension_ns", task.suspension().length())
        .with("suspension_count", task.suspension().count())
        .with("external", task.external())
        .with("offset_ns", task.offset())
        .with("queue_length", TimingData.queueLength(planned))
        .with("is_kept", task.isKept())
        .withAny("in_hi_mode", TimingData.inHiMode(planned, onCore.core()))
        .withAny("max_period_ns", task.maxPeriod() == 0 ? null : task.maxPeriod())
        .withAny("offset_ticks", wholeTicks(task.offset()))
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
      Priorities.Ceiling ceiling = Priorities.ceiling(plan, resource, core);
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
