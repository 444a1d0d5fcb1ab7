package dev.corefit.plan;

import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.Analysis.Blocker;
import dev.corefit.analysis.Analysis.Failure;
import dev.corefit.analysis.CoreProblem;
import dev.corefit.analysis.Demand;
import dev.corefit.analysis.Lock;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import java.util.ArrayList;
import java.util.List;

/** Adds to a core's failure the resources, or the non-preemptive job, that have a part in it. */
record ResourceCause(CoreProblem problem, Analysis analysis) {
  String explain(Failure failure) {
    List<String> clauses = new ArrayList<>(List.of(failure.condition()));
    int victim = failure.task();
    if (victim != Failure.WHOLE_CORE && analysis.tasks().get(victim).blocker().length() > 0) {
      clauses.add(blocking(victim, analysis.tasks().get(victim).blocker()));
    }
    Ratio most = Ratio.ZERO;
    String dearest = "";
    for (int i = 0; i < problem.tasks().size(); i++) {
      Demand task = problem.tasks().get(i);
      if (victim == Failure.WHOLE_CORE || level(i) >= level(victim)) {
        for (Lock lock : task.conduct().locks()) {
          long time = lock.isGlobal() ? lock.count() * lock.spin() : task.isHi() ? 0 : lock.x();
          if (Ratio.of(time, task.period()).exceeds(most)) {
            most = Ratio.of(time, task.period());
            dearest = cost(task, lock, time);
          }
        }
      }
    }
    if (!dearest.isEmpty()) {
      clauses.add(dearest);
    }
    return String.join("; ", clauses);
  }

  private String blocking(int victim, Blocker blocker) {
    String name = Words.quoted(problem.task(blocker.task()).name());
    String how =
        blocker.resource() == null
            ? "since it is not preemptive"
            : "on the resource " + Words.quoted(blocker.resource());
    String who = blocker.task() == victim ? "a dropped job of its own" : name;
    return who + " can block it for " + Times.format(blocker.length()) + " " + how;
  }

  private static String cost(Demand task, Lock lock, long time) {
    String text =
        lock.isGlobal()
            ? "a job of %s can spin for %s while other cores hold the resource %s"
            : "a job of %s can run %s past its budget while it holds the resource %s";
    return text.formatted(
        Words.quoted(task.name()),
        time > Times.MAX ? "any time" : Times.format(time),
        Words.quoted(lock.resource()));
  }

  private int level(int task) {
    return analysis.tasks().get(task).level();
  }
}
