package dev.corefit.certify;

import static dev.corefit.certify.NotCertifiedException.require;

import dev.corefit.model.Admission;
import dev.corefit.model.Task;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Holds a core to the conditions that its witness names, if those are proved for such a core. */
record EdfConditions(
    List<Charged> charged,
    List<Charged> background,
    long Z,
    Collection<Term> sources,
    Admission test) {
  void certify(Witness.Conditions conditions) {
    List<Sections.Held> held = new ArrayList<>();
    // A background task's term is that of a LO task with its longest section for a budget, or more.
    for (Charged each : Stream.concat(charged.stream(), background.stream()).toList()) {
      each.sections().forEach(section -> held.add(new Sections.Held(each.term(), section.x())));
    }
    Sections sections = new Sections(held);
    for (Charged each : charged) {
      Task task = each.claim().task();
      Term i = each.term();
      require(
          task.blocking() == 0 && each.claim().rank() == 0,
          task,
          "it has no blocking or priority of its own");
      require(task.preemptive() && !task.external(), task, "it runs in the order of deadlines");
      require(
          i.D() <= i.T() && task.inHiMode() == null,
          task,
          "EDF is proved for its deadline and its service");
      require(i.V() > i.J(), task, "it is released before its virtual deadline");
      require(
          each.claim().waiting().blocking()
              == sections.b(i.V() - i.J(), i.isHi() ? Term::top : Term::lo),
          task,
          "its blocking is as reported");
    }
    List<Term> tasks = charged.stream().map(Charged::term).toList();
    boolean noJitter = tasks.stream().allMatch(i -> i.J() == 0);
    // I(x) = Σ ⌈(x + J)/T⌉·C, and ⌈(x + J)/T⌉ = n(x, 1 − J).
    List<Dbf> I = sources.stream().map(j -> new Dbf(j.T(), 1 - j.J(), j.lo(), 0)).toList();
    EdfVd edfVd = new EdfVd(tasks, sections.beta(), Z, I);
    Ey ey = new Ey(tasks, sections, Z, I);
    boolean holds =
        switch (conditions) {
          case DENSITY -> noJitter && edfVd.densitiesFit();
          case PLAIN_EDF -> tasks.stream().allMatch(i -> i.V() == i.D()) && ey.plainEdf().holds();
          case EY -> ey.A().holds() && ey.B().holds();
          case ECDF -> noJitter && held.isEmpty() && new Ecdf(tasks, ey.A(), ey.B()).holds();
        };
    Task first = charged.get(0).claim().task();
    require(holds, first, "its core meets the conditions " + conditions);
    require(
        test != Admission.EDF_VD || edfVd.boundHolds(), first, "its core meets the EDF-VD bound");
  }
}
