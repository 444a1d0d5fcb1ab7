package dev.corefit.simulate;

import dev.corefit.math.Times;
import dev.corefit.model.Degraded;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Mode;
import dev.corefit.model.Overheads;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Service;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.Event.EventKind;
import dev.corefit.simulate.Script.ScriptedStep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The plain twin of {@link Script#run}: it looks at every job of every core in every time unit. It
 * knows no supervisor.
 */
@SuppressWarnings("ReferenceEquality") // Two jobs with equal fields are still two jobs.
final class PlainRun {
  private enum State {
    WAITING,
    READY,
    /** Dropped, but still in a section. */
    DOOMED,
    /** Queued behind a job that is dropped. */
    BEHIND,
    HELD,
    BACKGROUND,
    OVER
  }

  private static final class Run {
    Script.ScriptedJob entry;
    PlannedTask task;
    long number;
    long executed;
    long charged;
    long asleepUntil;
    State state = State.WAITING;
    EventKind doom;
    List<ScriptedStep> stepsLeft;
    ScriptedStep section;
    long budget;

    /** How much a background task has executed when it wants its next section. */
    long takesAt;

    boolean wasSkipped;
    boolean wasLoaded;
    boolean isUnpreemptible;
    boolean isAway;
    boolean owesWaking;
    boolean isOutOfTurn;
  }

  private final Plan plan;
  private final int core;
  private final List<PlannedTask> tasks;
  private final Script script;
  private final Overheads costs;
  private final List<Run> jobs = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();

  /** The jobs of all cores that hold or await a resource, in the order in which they asked. */
  private final List<Run> takers;

  private final List<Run> background = new ArrayList<>();
  private int turns;
  private long now;
  private long kernelWork;
  private long chargedKernelWork;
  private long lingersUntil;
  private boolean hiMode;
  private boolean chosen;
  private boolean ended;
  private Run current;
  private Run payer;

  private PlainRun(Plan plan, int core, Script script, List<Run> takers) {
    this.plan = plan;
    this.core = core;
    this.script = script;
    this.takers = takers;
    tasks = plan.cores().get(core).tasks();
    costs = plan.system().chargedOverheads();
    for (Script.ScriptedJob entry : script.jobs()) {
      Run job = new Run();
      job.entry = entry;
      job.task = tasks.get(entry.task());
      job.number = jobs.stream().filter(other -> other.entry.task() == entry.task()).count();
      job.stepsLeft = new ArrayList<>(entry.steps());
      jobs.add(job);
    }
    for (PlannedTask task : plan.cores().get(core).background()) {
      Run job = new Run();
      job.entry = new Script.ScriptedJob(tasks.size() + background.size(), 0, Long.MAX_VALUE);
      job.task = task;
      job.state = State.BACKGROUND;
      job.stepsLeft = new ArrayList<>();
      job.wasLoaded = true;
      background.add(job);
    }
  }

  /**
   * Returns every event but IDLE, for each core. Expects the jobs by task and then by arrival, and
   * one tie for all jobs of a task.
   */
  static List<List<Event>> events(Plan plan, List<Script> scripts) {
    List<Run> takers = new ArrayList<>();
    List<PlainRun> cores = new ArrayList<>();
    scripts.forEach(script -> cores.add(new PlainRun(plan, cores.size(), script, takers)));
    while (cores.stream().anyMatch(core -> core.in(State.OVER).size() < core.jobs.size())) {
      cores.forEach(PlainRun::decide);
      cores.forEach(PlainRun::passOneUnit);
    }
    return cores.stream().map(core -> core.events).toList();
  }

  private void decide() {
    settle();
    in(State.WAITING).stream().filter(job -> job.entry.release() == now).forEach(this::release);
    if (jobs.stream().anyMatch(job -> now < job.entry.release() + job.task.task().deadline())) {
      for (Interrupt interrupt : plan.system().interrupts()) {
        boolean fires = interrupt.core() == core && now % interrupt.period() == 0;
        kernelWork += fires ? interrupt.wcet() : 0;
      }
    }
    if (kernelWork == 0) {
      Run before = payer;
      choosePayer();
      payer = !ended && payer != null && payer.owesWaking ? payer : before;
      do {
        dispatch();
      } while (kernelWork == 0 && current != null && act(current) && kernelWork == 0);
      chargeAbsentee();
    }
  }

  private void chargeAbsentee() {
    if (payer != null && payer == absentee() && !isBelowExternal(payer)) {
      chargedKernelWork = kernelWork;
    }
  }

  private Run absentee() {
    Run picked = picked();
    if (picked != null && hasCeiling(picked) && picked.isOutOfTurn) {
      Comparator<Run> order =
          Comparator.comparingLong(this::ownUrgency).thenComparingLong(job -> job.entry.tie());
      Run first =
          in(State.READY).stream()
              .filter(job -> isOwn(job) && (job.isAway || job == picked))
              .min(order)
              .orElse(picked);
      return first == picked ? null : first;
    }
    return picked != null && picked.isAway ? picked : null;
  }

  private void choosePayer() {
    Run away = absentee();
    payer = away == null || (!sleeps(away) && isBelowExternal(away)) ? current : away;
  }

  private boolean isBelowExternal(Run away) {
    return current != null && !isOwn(current) && current.task.rank() < away.task.rank();
  }

  private void passOneUnit() {
    if (kernelWork > 0) {
      kernelWork--;
      if (chargedKernelWork > 0) {
        chargedKernelWork--;
        payer.charged++;
      }
    } else {
      choosePayer();
      jobs.stream()
          .filter(job -> job == payer || (job == current && hasCeiling(job)))
          .forEach(job -> job.charged++);
      if (current != null && !spins(current)) {
        current.executed++;
      }
    }
    now++;
  }

  private boolean spins(Run job) {
    return job.section != null
        && takers.subList(0, takers.indexOf(job)).stream()
            .anyMatch(other -> other.section.resource().equals(job.section.resource()));
  }

  private boolean sleeps(Run job) {
    return job.asleepUntil > now;
  }

  private List<Run> in(State state) {
    return jobs.stream().filter(job -> job.state == state).toList();
  }

  private void settle() {
    if (current != null && !ended) {
      settle(current);
    }
    Run late = null;
    for (Run job : new Run[] {current, payer}) {
      if (isCaught(job) && job.task.task().isHi()) {
        late = late == null ? job : late;
      } else if (isCaught(job)) {
        giveUp(EventKind.CONTAIN, job);
        ended |= job == current && job.state != State.DOOMED;
        kernelWork += job == current && ended ? 0 : costs.monitor();
      }
    }
    in(State.READY).stream()
        .filter(job -> job.entry.arrival() + job.task.task().deadline() == now)
        .forEach(job -> emit(EventKind.MISS, job));
    if (late != null) {
      hiMode = true;
      emit(EventKind.SWITCH, late);
      for (Run job : jobs) {
        if (job.state == State.READY && !job.task.task().isKept()) {
          giveUp(EventKind.DROP, job);
        }
      }
      kernelWork += costs.monitor();
      chosen = plan.system().admission().isEdf() && picked() != current;
    }
    if (hiMode && picked() == null && now >= lingersUntil) {
      hiMode = false;
      events.add(new Event(EventKind.RETURN, now, Event.NO_TASK, 0, 0));
    }
  }

  private boolean isCaught(Run job) {
    return isOwn(job)
        && !(hiMode && job.task.task().isHi())
        && job.state == State.READY
        && job.charged == job.budget + job.entry.noticeDelay();
  }

  private void settle(Run job) {
    boolean isDone = job.executed == job.entry.execution();
    if (job.section != null && job.executed == job.section.at() + job.section.length()) {
      job.section = null;
      takers.remove(job);
      job.takesAt = Times.roundUp(job.executed + 1, Script.BACKGROUND_STRIDE);
      kernelWork += isDone ? 0 : costs.monitor();
      if (job.state == State.DOOMED) {
        giveUp(job.doom, job);
        ended = true;
      }
      chargeAbsentee();
    }
    if (isDone && job.state != State.OVER) {
      if (hiMode && isOwn(job) && job.task.task().isHi()) {
        long linger = plan.cores().get(core).linger();
        lingersUntil = job.charged > job.task.enforced().lo() ? now + linger : lingersUntil;
      }
      emit(job.state == State.HELD ? EventKind.BACKGROUND_COMPLETE : EventKind.COMPLETE, job);
      job.state = State.OVER;
      job.isUnpreemptible = false;
      ended = true;
    }
  }

  private void giveUp(EventKind kind, Run job) {
    in(State.READY).stream()
        .filter(other -> queues(job) && other.task == job.task && other != job)
        .forEach(other -> other.state = State.BEHIND);
    if (job.section != null) {
      job.state = State.DOOMED;
      job.doom = kind;
      return;
    }
    boolean hasBegun = job.executed > 0 || job.asleepUntil > 0;
    job.state = script.holdsDroppedJobs() && hasBegun ? State.HELD : State.OVER;
    job.isUnpreemptible = false;
    emit(kind, job);
    for (Run other : in(State.BEHIND)) {
      if (other.task == job.task) {
        other.state = State.OVER;
        emit(EventKind.DROP, other);
      }
    }
  }

  private void release(Run job) {
    Predicate<Run> isDropped =
        other -> other.state == State.HELD || (other.state == State.DOOMED && !queues(other));
    boolean isBusy = jobs.stream().filter(isDropped).anyMatch(other -> other.task == job.task);
    boolean skipped = !job.task.task().isHi() && ((hiMode && !isKept(job)) || isBusy);
    Service service =
        job.task
            .task()
            .service(
                hiMode && !skipped && !job.task.task().isHi() ? Mode.HI : Mode.LO,
                plan.cores().get(core).core());
    job.budget = job.task.enforced().lo() - job.task.budget().lo() + service.budget();
    job.wasSkipped = skipped;
    boolean isBehind = in(State.DOOMED).stream().anyMatch(other -> other.task == job.task);
    job.state = skipped ? State.OVER : isBehind ? State.BEHIND : State.READY;
    emit(skipped ? EventKind.SKIP : EventKind.RELEASE, job);
    kernelWork += isOwn(job) ? costs.monitor() : 0;
  }

  /** The k − 1 releases before it must all have been skipped, unless it is the first. */
  private boolean isKept(Run job) {
    Degraded kept = job.task.task().inHiMode();
    if (kept == null || job.number == 0) {
      return kept != null;
    }
    return jobs.stream()
            .filter(j -> j.task == job.task && j.number > job.number - kept.every())
            .filter(j -> j.wasSkipped)
            .count()
        == kept.every() - 1;
  }

  private static boolean queues(Run job) {
    return job.task.task().deadline() > job.task.task().period();
  }

  private static boolean isOwn(Run job) {
    return job != null && !job.task.task().external();
  }

  private static boolean hasCeiling(Run job) {
    return job.section != null || job.isUnpreemptible;
  }

  private Run picked() {
    return best(job -> isOwn(job) && (job.state == State.READY || hasCeiling(job)));
  }

  private Run best(Predicate<Run> among) {
    Comparator<Run> order =
        Comparator.<Run>comparingLong(this::urgency)
            .thenComparing(job -> !hasCeiling(job))
            .thenComparingLong(job -> job.entry.tie());
    return Stream.concat(jobs.stream(), background.stream()).filter(among).min(order).orElse(null);
  }

  private long ownUrgency(Run job) {
    long deadline = hiMode ? job.task.task().deadline() : job.task.virtualDeadline();
    return plan.system().admission().isEdf() ? job.entry.arrival() + deadline : job.task.rank();
  }

  private long urgency(Run job) {
    if (!hasCeiling(job)) {
      return ownUrgency(job);
    }
    if (plan.system().admission().isEdf()) {
      return Long.MIN_VALUE;
    }
    boolean keepsAllOut =
        job.isUnpreemptible
            || plan.cores().stream().filter(other -> hasUser(other, job.section)).count() > 1;
    return tasks.stream()
        .filter(task -> keepsAllOut ? !task.task().external() : uses(task, job.section))
        .mapToInt(PlannedTask::rank)
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private static boolean hasUser(CorePlan core, ScriptedStep section) {
    return core.all().stream().anyMatch(task -> uses(task, section));
  }

  private static boolean uses(PlannedTask task, ScriptedStep section) {
    return task.task().uses().stream().anyMatch(use -> use.resource().equals(section.resource()));
  }

  private static boolean mustBegin(Run job) {
    return job.state == State.READY && !job.task.task().preemptive() && !job.isUnpreemptible;
  }

  private static ScriptedStep dueStep(Run job) {
    boolean isDue = !job.stepsLeft.isEmpty() && job.stepsLeft.get(0).at() == job.executed;
    return isDue && job.section == null ? job.stepsLeft.get(0) : null;
  }

  private boolean canRun(Run job) {
    boolean enters = mustBegin(job) || (dueStep(job) != null && dueStep(job).resource() != null);
    return !sleeps(job) && (!enters || mayEnter(job));
  }

  private boolean mayEnter(Run job) {
    Run picked = picked();
    if (picked == null || picked == job) {
      return true;
    }
    long allowance = picked.task.enforced().lo() - picked.task.budget().lo();
    boolean overruns =
        picked.state == State.READY
            && !(hiMode && picked.task.task().isHi())
            && picked.entry.execution() > picked.budget - allowance + picked.entry.noticeDelay();
    return script.entersOutOfTurn() && !overruns;
  }

  /** Returns whether the resource can hold up any job. */
  private boolean matters(ScriptedStep section) {
    return plan.system().admission().isEdf()
        || tasks.stream().anyMatch(task -> uses(task, section))
        || plan.cores().stream().filter(other -> hasUser(other, section)).count() > 1;
  }

  private boolean isOldest(Run job) {
    return in(State.READY).stream().noneMatch(j -> j.task == job.task && j.number < job.number);
  }

  private void dispatch() {
    Run next = best(j -> hasCeiling(j) || (j.state == State.READY && isOldest(j) && canRun(j)));
    if (next == null) {
      next = in(State.HELD).stream().filter(this::canRun).findFirst().orElse(null);
    }
    if (next == null && background.contains(current)) {
      next = current;
    } else if (next == null && !background.isEmpty()) {
      next = background.get(turns++ % background.size());
      next.takesAt = Times.roundUp(next.executed + 1, Script.BACKGROUND_STRIDE);
    }
    if (next != current || ended) {
      boolean isMonitored =
          plan.cores().get(core).all().stream().allMatch(PlainRun::onlyComputes)
              || (ended && isOwn(current))
              || (isOwn(next) && !next.wasLoaded);
      kernelWork += costs.contextSwitch() + (isMonitored && !chosen ? costs.monitor() : 0);
      current = next;
      if (next != null) {
        next.wasLoaded = true;
        next.owesWaking = false;
        emit(
            next.state == State.HELD || background.contains(next)
                ? EventKind.BACKGROUND
                : EventKind.DISPATCH,
            next);
      }
    }
    ended = false;
    chosen = false;
  }

  private static boolean onlyComputes(PlannedTask planned) {
    var task = planned.task();
    boolean isAwake = task.suspension().count() == 0;
    return task.uses().isEmpty() && task.preemptive() && isAwake && !task.external();
  }

  private boolean act(Run job) {
    if (background.contains(job)
        && job.section == null
        && job.executed >= job.takesAt
        && mayEnter(job)) {
      job.task.task().uses().stream()
          .map(use -> new ScriptedStep(use.resource(), job.executed, use.length()))
          .filter(this::matters)
          .forEach(job.stepsLeft::add);
    }
    ScriptedStep step = dueStep(job);
    job.isAway = false;
    choosePayer();
    job.isOutOfTurn = hasCeiling(job) ? job.isOutOfTurn : picked() != null && picked() != job;
    if (mustBegin(job)) {
      job.isUnpreemptible = true;
    } else if (step == null) {
      return false;
    } else if (job.stepsLeft.remove(0).resource() == null) {
      job.asleepUntil = now + step.length();
      job.isAway = true;
      job.owesWaking = true;
    } else {
      job.section = step;
      takers.add(job);
      kernelWork += costs.monitor();
    }
    return true;
  }

  private void emit(EventKind kind, Run job) {
    events.add(new Event(kind, now, job.entry.task(), job.number, job.entry.arrival()));
  }
}
