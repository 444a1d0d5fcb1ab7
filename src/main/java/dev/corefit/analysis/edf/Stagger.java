package dev.corefit.analysis.edf;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A first guess at the virtual deadlines, made in one sweep. It lines the HI tasks' first jobs up
 * after a switch, shortest deadline first, so that each ramp of condition B ends as soon as all the
 * work in line before it can be done. A task that repeats by then counts one job more, since its
 * next one may come just after that end.
 */
final class Stagger {
  private final Tuning tuning;
  private final TaskSet set;

  /** The HI tasks, in the order of the line. */
  private final int[] line;

  /** The next jump of each task in line that {@link #demand} does not count yet. */
  private final long[] jump;

  private long nextJump = Long.MAX_VALUE;
  private long demand;

  Stagger(Tuning tuning) {
    this.tuning = tuning;
    set = tuning.set;
    // Not Comparator.comparing, whose lambdas the class-data archive cannot hold.
    Comparator<Integer> byDeadline =
        (i, j) ->
            set.deadline[i] != set.deadline[j]
                ? Long.compare(set.deadline[i], set.deadline[j])
                : Long.compare(set.overrun(i), set.overrun(j));
    line = IntStream.range(0, set.hiCount).boxed().sorted(byDeadline).mapToInt(i -> i).toArray();
    jump = new long[line.length];
    tuning.steps.pass(16 * line.length);
  }

  /** Shortens the deadlines of a tuning that has just started. */
  void sweep() {
    for (int placed = 0; placed < line.length; placed++) {
      int i = line[placed];
      demand += set.hi[i];
      long end = set.afterSwitch.window(demand, 0, set.deadline[i], tuning.steps);
      while (end >= nextJump && end <= set.deadline[i]) {
        countJobs(placed, end);
        end = set.afterSwitch.window(demand, 0, set.deadline[i], tuning.steps);
      }
      if (end > set.lo[i]) {
        tuning.shorten(i, end - set.lo[i]);
      }
      jump[placed] = set.deadline[i] - tuning.virtualDeadlines[i] + set.period[i];
      nextJump = Math.min(nextJump, jump[placed]);
    }
  }

  private void countJobs(int placed, long upTo) {
    tuning.steps.pass(placed / 2);
    nextJump = Long.MAX_VALUE;
    for (int p = 0; p < placed; p++) {
      if (jump[p] <= upTo) {
        int i = line[p];
        long jobs = DemandScan.jobs(upTo, jump[p], set.period[i]);
        boolean repeatsFirst = jump[p] < 2 * set.period[i];
        demand += (repeatsFirst ? jobs + 1 : jobs) * set.hi[i];
        jump[p] += jobs * set.period[i];
      }
      nextJump = Math.min(nextJump, jump[p]);
    }
  }
}
