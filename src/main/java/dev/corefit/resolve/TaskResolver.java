package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.DisjointSets;
import dev.corefit.math.Ratio;
import dev.corefit.model.Budget;
import dev.corefit.model.Criticality;
import dev.corefit.model.Degraded;
import dev.corefit.model.Release;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.CoreKind;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.Timer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the drafts of a system's tasks into tasks. */
final class TaskResolver {
  private final Resolver context;
  private final Faults faults;
  private final Rounding rounding;
  private final long step;
  private final List<PendingTask> pending = new ArrayList<>();
  private final List<TickRule.Period> onTicks = new ArrayList<>();
  final TaskNames names;

  TaskResolver(Resolver context) {
    this.context = context;
    this.faults = context.faults;
    this.rounding = context.rounding;
    this.step = context.resolution;

    for (TaskDraft draft : context.draft.tasks) {
      pending.add(new PendingTask(draft));
    }
    applyAllowances();
    names = new TaskNames(pending, context.draft.hasAllTasks, faults);
  }

  /** Returns the tasks that are free of errors, with no constraint that names any other. */
  List<Task> tasks() {
    if (context.board != null && !context.board.hasLikeCores()) {
      confineTogether(context.board);
    }
    List<Task> tasks = new ArrayList<>();
    for (PendingTask one : pending) {
      Task task = task(one);
      if (task != null) {
        tasks.add(task);
      }
    }
    Rtos rtos = context.rtos;
    if (rtos != null && rtos.tick() != null && rtos.timer() == Timer.TICK) {
      new TickRule(rtos.tick(), rtos.target(), step).check(onTicks, faults);
    }
    if (tasks.size() < pending.size()) {
      Set<String> sound = tasks.stream().map(Task::name).collect(Collectors.toSet());
      tasks.replaceAll(task -> task.among(sound));
    }
    return tasks;
  }

  /** Confines each task that names no cores to those of the allowances over its file. */
  private void applyAllowances() {
    for (SystemDraft.Include include : context.draft.includes) {
      for (PendingTask task : pending.subList(include.from(), include.to())) {
        task.depth++;
        if (include.allowance() != null && task.draft.cores == Task.ANY_CORE) {
          task.cores &= include.allowance().cores();
        }
      }
    }
    for (PendingTask task : pending) {
      if (task.cores == 0 && task.draft.cores != 0) {
        String message =
            "the allowances over this file have no core in common; widen the 'cores' of one";
        faults.error(Code.NO_USABLE_CORE, task.draft.origin.position(), message);
      }
      task.failed |= !context.hasCores(task.draft.cores, task.draft.origin.at("cores"));
    }
  }

  /**
   * A task that shares a core with one confined to a type needs a WCET for that type only. With a
   * kernel for each core, the users of a resource share one.
   */
  private void confineTogether(Board board) {
    DisjointSets groups = new DisjointSets(pending.size());
    Map<String, Integer> firstUsers = new HashMap<>();
    for (int i = 0; i < pending.size(); i++) {
      for (String other : pending.get(i).sameCoreAs) {
        groups.join(i, names.indexOf(other));
      }
      for (TaskDraft.Use use : pending.get(i).draft.uses) {
        Integer first = firstUsers.putIfAbsent(use.resource().value(), i);
        if (first != null && !board.smp()) {
          groups.join(i, first);
        }
      }
    }
    for (int i = 0; i < pending.size(); i++) {
      PendingTask task = pending.get(i);
      Map<String, ?> byType = task.draft.wcetOn;
      long withBudget = byType == null ? Task.ANY_CORE : board.coresOf(byType.keySet());
      pending.get(groups.first(i)).possibleCores &= task.cores & withBudget;
    }
    for (int i = 0; i < pending.size(); i++) {
      pending.get(i).possibleCores = pending.get(groups.first(i)).possibleCores;
    }
  }

  private @Nullable Task task(PendingTask task) {
    int failures = faults.failures();
    TaskDraft draft = task.draft;
    TimingResolver timing = new TimingResolver(context, draft, onTicks);
    long period = timing.period();
    long deadline = timing.deadline(period);
    long offset = timing.offset();
    long maxPeriod = timing.maxPeriod(period);
    Map<CoreKind, Budget> budgets = new WcetResolver(context, task, faults).budgets();
    Degraded inHiMode =
        new DegradedResolver(context, task, faults).inHiMode(Math.max(period, maxPeriod));
    long jitter = rounding.cost(draft.jitter, step, 0);
    long blocking = rounding.cost(draft.blocking, step, 0);
    SharingResolver sharing = new SharingResolver(context, task);
    List<Section> uses = sharing.uses();
    Suspension suspension = sharing.suspension();
    if (draft.priority != null && context.rtos != null && draft.external) {
      RtosRules.checkExternalPriority(draft.priority, context.rtos.target(), faults);
    } else if (draft.priority != null && context.rtos != null) {
      RtosRules.checkPriority(draft.priority, context.rtos, context.draft.priorities, faults);
    }
    if (draft.external) {
      new ExternalRules(draft, faults).check();
    } else if (draft.entry != null) {
      EntryNames.check(draft.entry, faults);
    }
    if (task.failed
        || faults.failures() != failures
        || draft.name == null
        || period == 0
        || budgets.isEmpty()) {
      return null;
    }
    boolean isBackground = draft.release == Release.BACKGROUND;
    Set<String> defaults =
        draft.criticality == null && !isBackground ? Set.of("criticality") : Set.of();
    return new Task(
        draft.name.value(),
        isBackground
            ? Criticality.LO
            : Objects.requireNonNullElse(draft.criticality, Criticality.HI),
        period,
        deadline,
        offset,
        maxPeriod,
        budgets,
        inHiMode,
        draft.release,
        task.cores,
        draft.priority == null || context.rtos == null ? null : draft.priority.value(),
        task.sameCoreAs,
        task.apartFrom,
        jitter,
        blocking,
        uses,
        draft.preemptive,
        suspension,
        draft.external,
        draft.stackBytes,
        draft.entry == null || draft.external
            ? EntryNames.defaultFor(draft.name.value())
            : draft.entry.value(),
        new Origin(draft.origin.position(), draft.origin.keys(), defaults));
  }

  /** A task's draft, with what the passes over all tasks have found out about it so far. */
  static final class PendingTask {
    final TaskDraft draft;

    /** How many includes lie between its file and the system file. */
    int depth;

    /** Its own cores, or else those that its allowances leave it; none after an error. */
    long cores;

    /** The cores that it can end up on, given also the tasks that it shares a core with. */
    long possibleCores = Task.ANY_CORE;

    /** Its budget in HI mode, or else its own, before rounding; for each kind of core with one. */
    final Map<CoreKind, Written<Ratio>> roomForSections = new HashMap<>(2);

    List<String> sameCoreAs = List.of();
    List<String> apartFrom = List.of();

    /** Whether an error concerns it, which keeps it out of the system. */
    boolean failed;

    PendingTask(TaskDraft draft) {
      this.draft = draft;
      this.cores = draft.cores;
      this.failed = draft.flawed;
    }

    /**
     * Returns the kinds of core that it can end up on, once its budgets are known. Where
     * constraints leave it no core at all, the planner's error says which.
     */
    List<CoreKind> kinds(Board board) {
      List<CoreKind> usable = board.kinds(cores & possibleCores);
      List<CoreKind> among = usable.isEmpty() ? board.kinds(cores) : usable;
      return among.stream().filter(roomForSections::containsKey).toList();
    }
  }
}
