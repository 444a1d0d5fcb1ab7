package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;

import dev.corefit.model.Admission;
import dev.corefit.model.Task;
import java.util.Collection;
import java.util.List;

/** Holds a core to the conditions that its witness names. */
record EdfConditions(List<Charged> charged, long Z, Collection<Term> sources, Admission test) {
  void certify(Witness.Conditions conditions) {
    for (Charged each : charged) {
      Task task = each.claim().task();
      boolean isPlain =
          task.jitter() == 0
              && task.blocking() == 0
              && each.unbroken() == 0
              && each.claim().rank() == 0;
      require(isPlain, task, "it has no jitter, blocking or priority of its own");
    }
    List<Term> tasks = charged.stream().map(Charged::term).toList();
    // I(x) = Σ ⌈(x + J)/T⌉·C, and ⌈(x + J)/T⌉ = n(x, 1 − J).
    List<Dbf> I = sources.stream().map(j -> new Dbf(j.T(), 1 - j.J(), j.lo(), 0)).toList();
    EdfVd edfVd = new EdfVd(tasks, Z, I);
    Ey ey = new Ey(tasks, Z, I);
    boolean holds =
        switch (conditions) {
          case DENSITY -> edfVd.densitiesFit();
          case PLAIN_EDF -> tasks.stream().allMatch(i -> i.V() == i.D()) && ey.plainEdf().holds();
          case EY -> ey.A().holds() && ey.B().holds();
          case ECDF -> new Ecdf(tasks, ey.A(), ey.B()).holds();
        };
    Task first = charged.get(0).claim().task();
    require(holds, first, "its core meets the conditions " + conditions);
    require(
        test != Admission.EDF_VD || edfVd.boundHolds(), first, "its core meets the EDF-VD bound");
  }
}
