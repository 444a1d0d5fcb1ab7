package dev.corefit.certify;

import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The conditions of Ekberg and Yi (ECRTS 2012) for one core, and plain EDF's, with jitter and
 * blocking added. Each must hold wherever its sum is positive.
 */
record Ey(List<Term> tasks, Sections sections, long Z, List<Dbf> interference) {
  /** Σ_all n(l, V − J)·lo + b(l) ≤ sbf(l): LO mode meets every virtual deadline. */
  DemandCondition A() {
    return everyJobWith(Term::lo);
  }

  /** Σ_HI [n(l, D − V)·hi − done(l)] + β ≤ sbf(l): the work due within l of a switch fits. */
  DemandCondition B() {
    List<Dbf> demand = tasks.stream().filter(Term::isHi).map(Ey::afterSwitch).toList();
    long beta = sections.beta();
    return new DemandCondition(demand, l -> beta, Z, interference);
  }

  /** A with the largest budgets: if V = D, no job needs a switch to meet its deadline. */
  DemandCondition plainEdf() {
    return everyJobWith(Term::top);
  }

  /** Returns a HI task's term in B. A job carried over a switch has had all but a ramp of lo. */
  static Dbf afterSwitch(Term i) {
    return new Dbf(i.T(), i.D() - i.V(), i.hi(), i.lo());
  }

  private DemandCondition everyJobWith(ToLongFunction<Term> budget) {
    List<Dbf> demand =
        tasks.stream().map(i -> new Dbf(i.T(), i.V() - i.J(), budget.applyAsLong(i), 0)).toList();
    return new DemandCondition(demand, l -> sections.b(l, budget), Z, interference);
  }
}
