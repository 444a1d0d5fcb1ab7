package dev.corefit.analysis.amc;

import static dev.corefit.analysis.amc.Recurrence.UNBOUNDED;

import dev.corefit.analysis.Analysis.Failure;
import dev.corefit.analysis.Analysis.TaskResult;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.amc.Audsley.Assigned;
import dev.corefit.analysis.amc.Equations.Bound;
import dev.corefit.certify.Witness;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.StepLimit;
import dev.corefit.math.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * Works out each task's response times under an assignment, and words each miss. Where the steps
 * run out, the looser bound that proved the task stands in for the exact value.
 */
final class Responses {
  /** Keeps one task with a great many equally bad switch instants from using up all the steps. */
  private static final long STEPS_PER_TASK = 30_000_000;

  /** In the problem's order. */
  final TaskResult[] results;

  /** A failure for each task that is not proved, least urgent first. */
  final List<Failure> misses = new ArrayList<>();

  private final StepLimit steps;
  private final Equations equations;

  Responses(CoreProblem problem, boolean isMax, List<Assigned> assignment, StepLimit steps) {
    this.steps = steps;
    this.equations = new Equations(problem, isMax, steps);
    this.results = new TaskResult[assignment.size()];
    int removed = 0;
    for (Assigned each : assignment) {
      while (assignment.get(removed).level() < each.level()) {
        equations.hp.remove(assignment.get(removed++).task());
      }
      Demand task = problem.tasks().get(each.task());
      results[each.task()] = task.isSimple() ? simple(task, each) : jobByJob(task, each);
    }
  }

  private TaskResult simple(Demand task, Assigned assigned) {
    long lo = assigned.lo();
    Bound hi = task.isKept() ? assigned.hi() : Bound.NONE;
    if (!steps.isReached()) {
      StepLimit part = steps.part(STEPS_PER_TASK);
      long exactLo = equations.loMode(task.blocking(), task.window(), part);
      lo = Math.min(lo, exactLo);
      if (task.isKept() && exactLo != UNBOUNDED) {
        hi = hi.min(equations.acrossSwitch(task.blocking(), exactLo, 0, task.window(), part));
      }
    }
    return result(task, assigned, lo, hi.w(), hi.after(lo));
  }

  private TaskResult jobByJob(Demand task, Assigned assigned) {
    StepLimit part = steps.part(STEPS_PER_TASK);
    BusyPeriod jobs = new BusyPeriod(equations, assigned.task(), task, task.window(), part);
    if (!jobs.passes() && assigned.jobs() != null) {
      jobs = assigned.jobs();
    }
    return result(task, assigned, jobs.lo, jobs.hi, jobs.witness());
  }

  private TaskResult result(Demand task, Assigned assigned, long lo, long hi, Witness witness) {
    if (lo == UNBOUNDED || (task.isKept() && hi == UNBOUNDED)) {
      misses.add(new Failure(assigned.task(), miss(task, assigned.task(), lo == UNBOUNDED)));
    }
    return new TaskResult(
        assigned.level(),
        task.deadline(),
        fromArrival(lo, task),
        fromArrival(hi, task),
        task.isKept() ? equations.hp.blocking.hi : equations.hp.blocking.lo,
        witness);
  }

  private static OptionalLong fromArrival(long w, Demand task) {
    return w == UNBOUNDED ? OptionalLong.empty() : OptionalLong.of(w + task.jitter());
  }

  private String miss(Demand task, int index, boolean inLoMode) {
    long late = steps.isReached() ? UNBOUNDED : lateResponse(task, index, inLoMode);
    String when = inLoMode ? " in LO mode" : " across a mode switch";
    String verdict =
        late == UNBOUNDED || late <= task.window()
            ? " has no bound within"
            : " is " + Times.format(late + task.jitter()) + ", past";
    String what = "the response time of " + Words.quoted(task.name()) + when;
    return what + verdict + " its deadline of " + Times.format(task.deadline());
  }

  /** Follows the equations past the deadline, with the task's one job counted as blocking. */
  private long lateResponse(Demand task, int index, boolean inLoMode) {
    StepLimit part = steps.part(STEPS_PER_TASK / 10);
    if (!task.isSimple()) {
      BusyPeriod jobs = new BusyPeriod(equations, index, task, Times.MAX, part);
      return inLoMode ? jobs.lo : jobs.hi;
    }
    return equations.hp.without(
        index,
        () -> {
          long lo = equations.loMode(task.blocking() + task.lo(), Times.MAX, part);
          return inLoMode || lo == UNBOUNDED
              ? lo
              : equations.acrossSwitch(task.blocking() + task.hi(), lo, 0, Times.MAX, part).w();
        });
  }
}
