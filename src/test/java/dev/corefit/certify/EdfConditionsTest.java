package dev.corefit.certify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.corefit.certify.Witness.Conditions;
import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.Criticality;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.Section;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.Waiting;
import dev.corefit.model.platform.Board;
import dev.corefit.plan.Planner;
import java.util.List;
import java.util.OptionalLong;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the certifier confirms and refuses on an EDF core with sections or jitter. */
class EdfConditionsTest {
  private static final int SYSTEMS = Integer.getInteger("corefit.certifier.systems", 25);
  private static final long HOUR = 3_600_000_000_000L;

  private static final Task HI =
      TaskBuilder.of("hi", 20).budget(2, 6).uses(List.of(new Section("m", 1, 1))).build();
  private static final Task LO =
      TaskBuilder.of("lo", 25)
          .criticality(Criticality.LO)
          .budget(14, 14)
          .uses(List.of(new Section("m", 3, 1)))
          .build();

  @ParameterizedTest
  @EnumSource(names = {"EDF_VD", "EY", "ECDF"})
  void itConfirmsWhateverIsAdmittedEvenWithPeriodsFarApart(Admission test) {
    int admitted = 0;
    for (long[] range : new long[][] {{40, 1500}, {1_000_000, 1_000_000_000}, {1000, 24 * HOUR}}) {
      for (int seed = 0; seed < SYSTEMS; seed++) {
        long drawn = seed;
        SystemSpec bare =
            EdgeSystems.draw(
                seed,
                test,
                range[0],
                range[1],
                system -> EdgeSystems.isAdmitted(SharingEdgeSystems.of(system, drawn)));
        admitted +=
            bare != null && Planner.plan(SharingEdgeSystems.of(bare, seed)).isAdmitted() ? 1 : 0;
      }
    }
    assertThat(admitted).isGreaterThan(2 * SYSTEMS);
  }

  @Test
  void blockingBoundsAVirtualDeadlineFromBothSides() {
    for (long V : new long[] {5, 8, 13}) {
      certify(Conditions.EY, claim(HI, V, 3), claim(LO, 25, 3));
    }
    for (long V : new long[] {4, 14}) {
      refuses("conditions EY", () -> certify(Conditions.EY, claim(HI, V, 3), claim(LO, 25, 3)));
    }
    refuses("PLAIN_EDF", () -> certify(Conditions.PLAIN_EDF, claim(HI, 20, 3), claim(LO, 25, 3)));
  }

  @Test
  void aWrongFigureForBlockingIsRefused() {
    for (long b : new long[] {2, 4}) {
      refuses("as reported", () -> certify(Conditions.EY, claim(HI, 8, b), claim(LO, 25, 3)));
    }
  }

  @Test
  void jitterComesOffAVirtualDeadline() {
    Task late = alone().jitter(5).build();
    certify(Conditions.EY, claim(late, 7, 0));
    refuses("conditions EY", () -> certify(Conditions.EY, claim(late, 6, 0)));
    refuses("released before", () -> certify(Conditions.EY, claim(late, 5, 0)));
  }

  @Test
  void conditionsThatAreNotProvedForACoreAreRefusedHoweverLightItIs() {
    Task late = alone().jitter(1).build();
    certify(Conditions.ECDF, claim(alone().build(), 10, 0));
    certify(Conditions.DENSITY, claim(HI, 10, 0));
    refuses("conditions ECDF", () -> certify(Conditions.ECDF, claim(HI, 10, 0)));
    refuses("conditions ECDF", () -> certify(Conditions.ECDF, claim(late, 10, 0)));
    refuses("conditions DENSITY", () -> certify(Conditions.DENSITY, claim(late, 10, 0)));
  }

  @Test
  void tasksThatOnlyAmcCanTakeAreRefused() {
    refuses("no blocking", () -> certify(Conditions.EY, claim(alone().blocking(1).build(), 10, 0)));
    for (TaskBuilder task :
        List.of(
            alone().preemptive(false), alone().budget(2, 2).cores(1).priority(1).external(true))) {
      refuses("order of deadlines", () -> certify(Conditions.EY, claim(task.build(), 10, 0)));
    }
  }

  private static TaskBuilder alone() {
    return TaskBuilder.from(HI).uses(List.of());
  }

  private static PlannedTask claim(Task task, long V, long blocking) {
    Budget budget = task.budgetOn(Board.generic(1).cores().get(0));
    OptionalLong none = OptionalLong.empty();
    return new PlannedTask(
        task, budget, V, 0, 1, none, none, new Waiting(blocking, null, null, List.of(), 0));
  }

  private static void certify(Conditions conditions, PlannedTask... claims) {
    List<Task> tasks = List.of(claims).stream().map(PlannedTask::task).toList();
    SystemSpec system = SystemBuilder.of(Board.generic(1), tasks).admission(Admission.ECDF).build();
    List<Charged> charged =
        new Charges(system, List.of(tasks)).of(system.board().cores().get(0), List.of(claims));
    new EdfConditions(charged, List.of(), 0, List.of(), Admission.ECDF).certify(conditions);
  }

  private static void refuses(String claim, ThrowingCallable certifying) {
    assertThatThrownBy(certifying)
        .isInstanceOf(NotCertifiedException.class)
        .hasMessageContaining(claim);
  }
}
