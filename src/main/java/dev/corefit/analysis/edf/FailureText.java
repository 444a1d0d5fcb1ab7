package dev.corefit.analysis.edf;

import dev.corefit.analysis.Analysis.Blocker;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import java.util.Objects;

/** Words the conditions that fail. */
final class FailureText {
  private FailureText() {}

  static String budget(TaskSet set, int task) {
    long jitter = set.jitter[task];
    return "it needs up to %s%s, more than its deadline of %s"
        .formatted(
            Times.format(set.hi[task]),
            jitter == 0 ? "" : " after a jitter of " + Times.format(jitter),
            Times.format(set.deadline[task] + jitter));
  }

  /** Says that a load, named by {@code what}, passes 100% once interference is added. */
  static String overload(TaskSet set, String what, Ratio load) {
    Ratio above = set.supply.load.exact();
    String part = " (" + above.percent() + " of it interrupts and releases)";
    String total = load.add(above).percent() + (above.equals(Ratio.ZERO) ? "" : part);
    return what + " is " + total + ", above 100%";
  }

  /** Says that jobs, described by {@code which}, do not fit in a window. */
  static String demand(TaskSet set, String which, long demand, Blocker blocker, long window) {
    String more = set.supply.isWhole() ? "" : ", more than interrupts and releases leave";
    String need = Times.format(demand) + " within " + Times.format(window);
    return which + " can need " + need + wait(set, blocker) + more;
  }

  private static String wait(TaskSet set, Blocker blocker) {
    if (blocker.length() == 0) {
      return "";
    }
    return " and first wait %s for %s to give back %s"
        .formatted(
            Times.format(blocker.length()),
            Words.quoted(set.problem.task(blocker.task()).name()),
            Words.quoted(Objects.requireNonNull(blocker.resource())));
  }

  static String unprovedEdfVd(TaskSet set) {
    boolean isBurst = !set.supply.isWhole() && set.isIndependent();
    return "the EDF-VD bound holds, but no virtual deadlines in steps of "
        + Times.format(set.resolution)
        + (isBurst ? " were proved for a burst of interrupts: " : " were proved: ");
  }

  static String noneToShorten(String violation) {
    return violation + ", and no virtual deadline that would help can be shortened further";
  }

  static String workLimit(TaskSet set) {
    Ratio above = set.supply.load.exact();
    return "the test reached its work limit, at a load of %s in LO mode and %s in HI mode"
        .formatted(
            set.loLoad().exact().add(above).percent(), set.hiLoad().exact().add(above).percent());
  }
}
