package dev.corefit.simulate;

import dev.corefit.diagnostic.BadValue;
import dev.corefit.input.value.DecimalMark;
import dev.corefit.input.value.Quantity;
import dev.corefit.input.value.TimeUse;
import dev.corefit.math.Times;
import dev.corefit.model.Task;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.CoreModel.Member;
import dev.corefit.simulate.Synchronous.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One scenario for the whole board. {@code sporadicRun} is 0 for a synchronous one. */
record ScenarioChoice(
    long seed, int sporadicRun, @Nullable CriticalInstant critical, List<Overrun> overruns) {
  static final String SYNCHRONOUS = "synchronous";
  static final String CRITICAL = "critical:";
  static final String SPORADIC = "sporadic:";

  private static final int NAMES_SHOWN = 8;

  /** A task, by its core and its index there. */
  private record Place(CoreGroup group, CoreModel core, int task) {
    Member member() {
      return core.tasks[task];
    }
  }

  /** A job that overruns. */
  record Overrun(CoreModel core, Trigger trigger) {
    long release() {
      return trigger.release(core);
    }

    String spelling() {
      return core.tasks[trigger.task()].name() + "@" + Times.format(release());
    }
  }

  static ScenarioChoice read(Plan plan, List<CoreGroup> groups, ScenarioSettings settings) {
    String name = settings.scenario() == null ? SYNCHRONOUS : settings.scenario();
    String option = "--scenario " + name;
    CriticalInstant critical = null;
    if (name.matches(SPORADIC + "[1-9]\\d{0,8}")) {
      if (!settings.overruns().isEmpty()) {
        throw new SettingsException(option + " draws its own overruns; leave out --overrun");
      }
      int run = Integer.parseInt(name.substring(SPORADIC.length()));
      return new ScenarioChoice(settings.seed(), run, null, List.of());
    } else if (name.startsWith(CRITICAL)) {
      Place victim = find(plan, groups, name.substring(CRITICAL.length()), option);
      critical = CriticalInstant.of(victim.group(), victim.core(), victim.task());
    } else if (!name.equals(SYNCHRONOUS)) {
      throw new SettingsException(
          option + " is no scenario; give synchronous, critical:TASK or sporadic:N, with N from 1");
    }
    List<Overrun> overruns = new ArrayList<>();
    for (String text : settings.overruns()) {
      overruns.add(overrun(plan, groups, critical, text));
    }
    return new ScenarioChoice(settings.seed(), 0, critical, overruns);
  }

  private static Overrun overrun(
      Plan plan, List<CoreGroup> groups, @Nullable CriticalInstant critical, String text) {
    String option = "--overrun " + text;
    int at = text.lastIndexOf('@');
    if (at <= 0) {
      throw new SettingsException(
          option + " is not of the form TASK@TIME; write, for example, control@20ms");
    }
    Place place = find(plan, groups, text.substring(0, at), option);
    long time = time(text.substring(at + 1), option);
    Member task = place.member();
    if (task.isHi() && !task.canSwitch()) {
      throw new SettingsException(
          "%s: the task cannot overrun, as its LO and HI budgets are both %s; name a task with two budgets, or a LO task"
              .formatted(option, Times.format(task.lo())));
    }
    if (critical != null && !critical.takesPart(place.core(), place.task())) {
      throw new SettingsException(
          "%s: the task is less urgent than '%s', so it takes no part in that critical instant; leave out --scenario"
              .formatted(option, critical.member().name()));
    }
    boolean isCritical = critical != null && place.group().cores.contains(critical.core());
    long start = Synchronous.start(task, isCritical ? critical : null);
    return new Overrun(place.core(), new Trigger(place.task(), task.firstFrom(time, start), start));
  }

  private static long time(String text, String option) {
    try {
      Quantity time = Quantity.parse(text.strip(), DecimalMark.POINT);
      if (time.isBare() && time.number().signum() > 0) {
        throw new SettingsException(option + ": the time has no unit; add ns, us, ms or s");
      }
      return TimeUse.DELAY.amount(time, null).value().ceil().longValueExact();
    } catch (BadValue fault) {
      throw new SettingsException(option + ": the time " + fault.getMessage());
    }
  }

  private static Place find(Plan plan, List<CoreGroup> groups, String name, String option) {
    for (CoreGroup group : groups) {
      for (CoreModel core : group.cores) {
        for (int i = 0; i < core.tasks.length; i++) {
          if (core.tasks[i].name().equals(name)) {
            return new Place(group, core, i);
          }
        }
      }
    }
    List<String> names = plan.system().tasks().stream().map(Task::name).toList();
    if (plan.system().tasks().stream().anyMatch(t -> t.isBackground() && t.name().equals(name))) {
      throw new SettingsException(option + ": a background task has no jobs; name another task");
    }
    if (names.contains(name)) {
      throw new SettingsException(option + ": the task is on no core; name one that is placed");
    }
    String shown = String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)));
    throw new SettingsException(
        "%s: there is no task '%s'; name one of %s"
            .formatted(option, name, names.size() > NAMES_SHOWN ? shown + ", ..." : shown));
  }

  @Nullable CriticalInstant criticalIn(CoreGroup group) {
    return critical != null && group.cores.contains(critical.core()) ? critical : null;
  }

  /** Returns each core's part of this synchronous scenario. */
  Function<CoreModel, Scenario> synchronous(
      CoreGroup group, long from, Scenario.Bounds bounds, long cycle) {
    return core -> new Synchronous(core, criticalIn(group), triggersOn(core), from, bounds, cycle);
  }

  private List<Trigger> triggersOn(CoreModel core) {
    return overruns.stream().filter(each -> each.core() == core).map(Overrun::trigger).toList();
  }

  /** Returns the settings that run this scenario alone. */
  ScenarioSettings settings() {
    List<String> spelt = overruns.stream().map(Overrun::spelling).toList();
    String name = spelt.isEmpty() ? SYNCHRONOUS : null;
    if (sporadicRun > 0) {
      name = SPORADIC + sporadicRun;
    } else if (critical != null) {
      name = CRITICAL + critical.member().name();
    }
    return new ScenarioSettings(seed, null, spelt, name);
  }
}
