package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;

import dev.corefit.certify.Amc.Window;
import java.util.List;
import java.util.OptionalLong;

/**
 * AMC for a task with a deadline past its period (Lehoczky, RTSS 1990), or a non-preemptive one
 * (Davis, Burns, Bril and Lukkien, 2007; Burns and Davis, 2014). With W the work of more urgent
 * tasks and C the task's budget, job q of a busy period has
 *
 * <pre>
 *   w = Z + B + q·C + P     + W(w) + I(w)     it can no longer be preempted
 *   f = Z + B + (q + 1)·C   + W(w) + I(f)     it ends, and f − q·T + J ≤ R
 *   e = Z + B + (q + 1)·C   + W(e) + I(e)     the period ends if e ≤ (q + 1)·T − J
 * </pre>
 *
 * @param P the part of a job that can be preempted, if that is less than C
 * @param interference those of the {@link Amc#hp} that preempt even a job that has begun
 */
record BusyPeriod(Amc amc, long P, List<Term> interference) {
  void certify(Witness.Jobs jobs) {
    Term task = amc.task();
    boolean isOpenInLoMode = true;
    boolean isOpen = true;
    long eLo = 0;
    for (int q = 0; isOpen; q++) {
      claim(q < Math.min(jobs.begun().size(), jobs.done().size()), "its busy period ends");
      long nextRelease = (q + 1) * task.T() - task.J();
      long wLo = eLo; // Once the period has ended in LO mode, no switch comes after that end.
      if (isOpenInLoMode) {
        wLo = jobs.begun().get(q).wLo();
        eLo = jobs.done().get(q).wLo();
        claim(
            responds(q, amc.loMode(wLo), task.lo(), amc.claim().responseLo())
                && amc.loMode(eLo).holds((q + 1) * task.lo()),
            "its bound in LO mode holds");
        isOpenInLoMode = eLo > nextRelease;
      }
      isOpen = isOpenInLoMode;
      for (Window w : amc.acrossSwitch(jobs.begun().get(q).spans(), wLo)) {
        claim(
            responds(q, w, task.top(), amc.claim().responseHi()),
            "its bound across a mode switch holds");
      }
      for (Window e : amc.acrossSwitch(jobs.done().get(q).spans(), eLo)) {
        claim(e.holds((q + 1) * task.top()), "its busy period across a mode switch holds");
        isOpen |= e.w() > nextRelease;
      }
    }
  }

  private boolean responds(int q, Window w, long C, OptionalLong reported) {
    long arrival = q * amc.task().T();
    long work = w.others() - I(w.w()) + (q + 1) * C;
    long f = work;
    while (f - arrival <= amc.task().D() && work + I(f) > f) {
      f = work + I(f);
    }
    return w.holds(q * C + Math.min(P, C)) && amc.bounds(reported, f - arrival);
  }

  private long I(long t) {
    long sum = 0;
    for (Term j : interference) {
      sum = Amc.plus(sum, j.N(t), j.lo());
    }
    return sum;
  }

  private void claim(boolean holds, String what) {
    require(holds, amc.claim().task(), what);
  }
}
