package dev.corefit.certify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.corefit.analysis.Analysis;
import dev.corefit.analysis.CoreTest;
import dev.corefit.math.Work;
import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.Criticality;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemBuilder;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.TaskBuilder;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CertifierTest {
  /** For each test and range of periods. */
  private static final int SYSTEMS = Integer.getInteger("corefit.certifier.systems", 25);

  private static final long HOUR = 3_600_000_000_000L;

  private static final SystemSpec SYSTEM =
      SystemBuilder.of(
              Board.generic(2),
              List.of(
                  TaskBuilder.of("fast", 20)
                      .criticality(Criticality.LO)
                      .budget(5, 5)
                      .cores(1)
                      .build(),
                  TaskBuilder.of("slow", 100).budget(20, 70).sameCoreAs(List.of("fast")).build(),
                  TaskBuilder.of("other", 50).budget(5, 10).apartFrom(List.of("slow")).build()))
          .build();

  @ParameterizedTest
  @EnumSource
  void itConfirmsWhateverIsAdmittedEvenWithPeriodsFarApart(Admission test) {
    int admitted = 0;
    for (long[] range :
        new long[][] {{40, 1500}, {1_000_000, 1_000_000_000}, {10_000, HOUR}, {1000, 24 * HOUR}}) {
      for (int seed = 0; seed < SYSTEMS; seed++) {
        SystemSpec system =
            EdgeSystems.draw(seed, test, range[0], range[1], EdgeSystems::isAdmitted);
        admitted += system != null && Planner.plan(system).isAdmitted() ? 1 : 0;
      }
    }
    assertThat(admitted).isGreaterThan(3 * SYSTEMS);
  }

  @ParameterizedTest
  @EnumSource
  void itConfirmsHundredsOfMillionsOfEquallyBadSwitchInstantsAndAFullCore(Admission test) {
    Task lo = TaskBuilder.of("lo", 10_000).criticality(Criticality.LO).budget(2_000, 2_000).build();
    Task hi = TaskBuilder.of("hi", 10_000).budget(2_000, 4_000).build();
    Task slow = TaskBuilder.of("slow", HOUR).budget(HOUR / 4, HOUR / 3).build();
    Task almostAll = TaskBuilder.of("fast", 10_000).budget(9_999, 9_999).build();
    Task theRest = TaskBuilder.of("slow", HOUR).budget(HOUR / 10_000, HOUR / 10_000).build();
    for (List<Task> tasks : List.of(List.of(lo, hi, slow), List.of(almostAll, theRest))) {
      assertThat(
              Planner.plan(SystemBuilder.of(Board.generic(1), tasks).admission(test).build())
                  .isAdmitted())
          .isTrue();
    }
  }

  @Test
  void aBoundThatIsOneNanosecondTooLowIsRefused() {
    refuses(
        SYSTEM,
        "bound in LO mode",
        edit(
            0,
            1,
            t -> with(t, t.virtualDeadline(), t.priority(), less(t.responseLo()), t.responseHi())));
    refuses(
        SYSTEM,
        "bound across a mode switch",
        edit(
            0,
            1,
            t -> with(t, t.virtualDeadline(), t.priority(), t.responseLo(), less(t.responseHi()))));
  }

  @Test
  void aWrongPlacementIsRefused() {
    refuses(SYSTEM, "it has a core", cores -> cores.get(1).clear());
    refuses(SYSTEM, "placed once", cores -> cores.get(1).add(cores.get(1).get(0)));
    refuses(SYSTEM, "may use its core", cores -> cores.get(1).add(cores.get(0).remove(0)));
    refuses(SYSTEM, "same_core_as", cores -> cores.get(1).add(cores.get(0).remove(1)));
    refuses(SYSTEM, "apart_from", cores -> cores.get(0).add(cores.get(1).remove(0)));
  }

  @Test
  void wrongSettingsAreRefused() {
    refuses(
        SYSTEM,
        "in the band",
        edit(1, 0, t -> with(t, t.virtualDeadline(), -5, t.responseLo(), t.responseHi())));
    refuses(
        SYSTEM,
        "rank",
        edit(
            0,
            1,
            t -> with(t, t.virtualDeadline(), t.priority() + 1, t.responseLo(), t.responseHi())));
    refuses(
        SYSTEM,
        "virtual deadline",
        edit(1, 0, t -> with(t, 40, t.priority(), t.responseLo(), t.responseHi())));
    refuses(
        SYSTEM,
        "own budget",
        edit(
            1,
            0,
            t ->
                new PlannedTask(
                    t.task(),
                    new Budget(4, 10),
                    50,
                    0,
                    t.priority(),
                    t.responseLo(),
                    t.responseHi(),
                    t.waiting())));
    SystemSpec given =
        SystemBuilder.from(SYSTEM)
            .tasks(List.of(TaskBuilder.of("given", 10).budget(1, 1).priority(7).build()))
            .build();
    refuses(
        given, "the given one", edit(0, 0, t -> with(t, 10, 8, t.responseLo(), t.responseHi())));
  }

  @ParameterizedTest
  @EnumSource(names = {"EDF_VD", "EY", "ECDF"})
  void aVirtualDeadlineThatIsTooLongOrTooShortIsRefused(Admission test) {
    Task lo = TaskBuilder.of("lo", 100).criticality(Criticality.LO).budget(50, 50).build();
    Task hi = TaskBuilder.of("hi", 100).budget(20, 70).build();
    SystemSpec system = SystemBuilder.of(Board.generic(1), List.of(lo, hi)).admission(test).build();
    for (long v : new long[] {19, 100}) {
      refuses(
          system,
          "meets the conditions",
          edit(0, 0, t -> with(t, v, t.priority(), t.responseLo(), t.responseHi())));
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneCoreIsCertifiedOnlyWithTasksThatFit(Admission test) {
    SystemSpec system = SystemBuilder.from(SYSTEM).admission(test).build();
    Core core = system.board().cores().get(0);
    Work work = new Work();
    Planner.certifyCore(system, core, List.of(system.tasks().subList(0, 2)), work);
    assertThat(work.spent()).isPositive();
    Task twin = TaskBuilder.from(system.tasks().get(1)).name("twin").build();
    List<Task> tooMany = List.of(system.tasks().get(1), twin);
    assertThatThrownBy(() -> Planner.certifyCore(system, core, List.of(tooMany), work))
        .isInstanceOf(NotCertifiedException.class);
  }

  @Test
  void ofTheSharedArithmeticItUsesOnlyExactFractions() {
    assertThat(new ClassFileImporter().importPackagesOf(Certifier.class))
        .filteredOn(type -> !type.getName().matches(".*(Test|EdgeSystems).*"))
        .flatExtracting(JavaClass::getDirectDependenciesFromSelf)
        .map(dependency -> dependency.getTargetClass().getName())
        .filteredOn(name -> name.matches("dev\\.corefit\\.(?!certify|model).*"))
        .containsOnly("dev.corefit.math.Ratio");
  }

  private static void refuses(
      SystemSpec system, String condition, Consumer<List<List<PlannedTask>>> change) {
    Plan plan = Planner.plan(system);
    Map<String, Witness> witnesses = new HashMap<>();
    List<List<PlannedTask>> cores = new ArrayList<>();
    CoreTest test = new CoreTest(system);
    for (CorePlan core : plan.cores()) {
      cores.add(new ArrayList<>(core.tasks()));
      List<Task> tasks = system.tasksByCore(plan.placement()).get(core.core().index());
      Analysis analysis =
          test.test().analyse(test.alone(core.core(), tasks, Pins.NONE), new Work());
      for (int i = 0; i < tasks.size(); i++) {
        witnesses.put(tasks.get(i).name(), analysis.tasks().get(i).witness());
      }
    }
    Certifier certifier = new Certifier(system, Pins.NONE, witnesses);
    certifier.certify(cores, List.of());
    change.accept(cores);
    assertThatThrownBy(() -> certifier.certify(cores, List.of()))
        .isInstanceOf(NotCertifiedException.class)
        .hasMessageContaining(condition);
  }

  private static Consumer<List<List<PlannedTask>>> edit(
      int core, int index, UnaryOperator<PlannedTask> change) {
    return cores -> cores.get(core).set(index, change.apply(cores.get(core).get(index)));
  }

  private static PlannedTask with(
      PlannedTask old, long virtualDeadline, int priority, OptionalLong lo, OptionalLong hi) {
    return new PlannedTask(
        old.task(), old.budget(), virtualDeadline, old.rank(), priority, lo, hi, old.waiting());
  }

  private static OptionalLong less(OptionalLong bound) {
    return OptionalLong.of(bound.getAsLong() - 1);
  }
}
