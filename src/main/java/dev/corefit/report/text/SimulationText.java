package dev.corefit.report.text;

import dev.corefit.data.Figures;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Ratio;
import dev.corefit.math.Times;
import dev.corefit.model.Chain;
import dev.corefit.model.ChainBounds;
import dev.corefit.model.ChainBounds.Latencies;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.simulate.ScenarioSettings;
import dev.corefit.simulate.Simulation;
import dev.corefit.simulate.Simulation.ChainResult;
import dev.corefit.simulate.Simulation.Cuts;
import dev.corefit.simulate.Simulation.Miss;
import dev.corefit.simulate.Simulation.Seen;
import dev.corefit.simulate.Simulation.TaskResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Writes a simulation for a terminal. */
public final class SimulationText {
  private static final int MISSES_SHOWN = 10;

  private SimulationText() {}

  /** {@code command} runs this plan, and each replay adds its scenario. */
  public static String format(Simulation simulation, List<String> command) {
    Page page = new Page().paragraph(summary(simulation));
    page.line("").table(table(simulation));
    if (!simulation.chains().isEmpty()) {
      page.line("").table(chains(simulation));
    }
    page.paragraph(notes(simulation));
    List<Miss> misses = simulation.misses();
    for (Miss miss : misses.subList(0, Math.min(misses.size(), MISSES_SHOWN))) {
      page.paragraph(List.of(describe(miss), "  replay: " + miss.replay().command(command)));
    }
    if (misses.size() > MISSES_SHOWN) {
      String more = Words.count(misses.size() - MISSES_SHOWN, "more task");
      page.heading(more + " missed; --format json gives a replay for each.");
    }
    return page.toString();
  }

  private static List<String> summary(Simulation simulation) {
    long misses = simulation.deadlineMisses();
    long switches = simulation.modeSwitches();
    SystemSpec system = simulation.plan().system();
    String missed =
        misses == 0 ? "no deadline miss" : misses + " deadline miss" + (misses == 1 ? "" : "es");
    String jobs = Words.count(simulation.jobs(), "job");
    String switched = switches + " mode switch" + (switches == 1 ? "" : "es");
    String dropped = Words.count(simulation.loJobsDropped(), "LO job");
    return List.of(
        system.name() + ": " + missed + " in " + jobs + " under " + system.admission().id(),
        "Scenarios: " + scenarios(simulation.settings()) + ".",
        switched + ", " + dropped + " dropped, " + simulation.loJobsContained() + " contained.");
  }

  private static String scenarios(ScenarioSettings settings) {
    int runs = settings.sporadicRuns();
    String first =
        settings.namesScenario()
            ? settings.command(List.of())
            : "synchronous release, with each HI job in turn overrunning";
    return runs == 0
        ? first
        : first + "; " + Words.count(runs, "sporadic run") + " from seed " + settings.seed();
  }

  private static Figures table(Simulation simulation) {
    String headings = "task,core,crit,jobs,max response,bound,deadline,misses";
    Figures table = new Figures("lrlrrrrr", headings.split(","));
    List<TaskResult> results = new ArrayList<>(simulation.tasks());
    results.sort(
        Comparator.comparingInt(TaskResult::core).thenComparingInt(task -> task.planned().rank()));
    for (TaskResult result : results) {
      PlannedTask planned = result.planned();
      Task task = planned.task();
      OptionalLong bound = task.isKept() ? planned.responseHi() : planned.responseLo();
      table.add(
          task.name(),
          result.core(),
          task.criticality(),
          result.jobs(),
          timeIfAny(result.maxResponse()),
          bound.isPresent() ? Times.format(bound.getAsLong()) : null,
          Times.format(task.deadline()),
          result.misses());
    }
    return table;
  }

  private static Figures chains(Simulation simulation) {
    Figures table = new Figures("llrrrr", "chain,mode,max reaction,bound,max age,bound".split(","));
    List<ChainBounds> proved = simulation.plan().chains();
    for (int i = 0; i < simulation.chains().size(); i++) {
      ChainResult result = simulation.chains().get(i);
      ChainBounds bounds = proved.isEmpty() ? null : proved.get(i);
      addRow(table, result, "LO", result.inLoMode(), bounds == null ? null : bounds.inLoMode());
      addRow(table, result, "any", result.inAnyMode(), bounds == null ? null : bounds.inAnyMode());
    }
    return table;
  }

  private static void addRow(
      Figures table, ChainResult result, String mode, Seen seen, @Nullable Latencies bounds) {
    table.add(
        result.chain().name(),
        mode,
        timeIfAny(seen.reaction()),
        timeIfAny(bounds == null ? 0 : bounds.reaction()),
        timeIfAny(seen.age()),
        timeIfAny(bounds == null ? 0 : bounds.age()));
  }

  private static @Nullable String timeIfAny(long time) {
    return time == 0 ? null : Times.format(time);
  }

  private static List<String> notes(Simulation simulation) {
    List<String> notes = new ArrayList<>();
    Plan plan = simulation.plan();
    boolean missed = simulation.deadlineMisses() > 0;
    if (!plan.isAdmitted()) {
      notes.add(
          "This system is not admitted, and was run by force."
              + (missed ? "" : " Runs without a miss do not prove it safe."));
    } else if (missed) {
      notes.add(
          "An admitted system must never miss. This is a fault in corefit: please report it.");
    }
    for (Chain chain : simulation.brokenChains()) {
      String fault = plan.isAdmitted() ? " This is a fault in corefit: please report it." : "";
      notes.add("Chain " + chain.quoted() + " took longer than its limit." + fault);
    }
    for (Task task : plan.unplaced()) {
      notes.add("Not run: '" + task.name() + "' has no core that it may use.");
    }
    cutShort(simulation).forEach(sentence -> notes.add("Cut short: " + sentence));
    return notes;
  }

  public static List<String> cutShort(Simulation simulation) {
    Cuts cuts = simulation.cuts();
    List<String> sentences = new ArrayList<>();
    if (cuts.runsStopped() > 0) {
      sentences.add(
          "%s reached the step limit, the earliest at %s, and released no more jobs, so longer responses or misses may have gone unseen."
              .formatted(
                  Words.count(cuts.runsStopped(), "run"), Times.format(cuts.earliestStop())));
      overloadsUnseen(simulation, sentences);
    }
    if (cuts.runsLeftOut() > 0) {
      sentences.add(
          "the step limit left out %s; --overrun and --scenario can run any of them."
              .formatted(Words.count(cuts.runsLeftOut(), "synchronous run")));
    }
    if (cuts.latestStart() > 0) {
      sentences.add(
          "to reach the overrun within the step limit, jobs released before %s were left out."
              .formatted(Times.format(cuts.latestStart())));
    }
    return sentences;
  }

  private static void overloadsUnseen(Simulation simulation, List<String> sentences) {
    List<Miss> misses = simulation.misses();
    for (CorePlan core : simulation.plan().cores()) {
      int index = core.core().index();
      Ratio load = core.loadLo().exceeds(core.loadHi()) ? core.loadLo() : core.loadHi();
      if (load.exceeds(Ratio.ONE) && misses.stream().noneMatch(miss -> miss.core() == index)) {
        sentences.add(
            "core %s has a load of %s, so expect a miss there later than the runs reached."
                .formatted(index, load.percent()));
      }
    }
  }

  private static String describe(Miss miss) {
    return "Miss: the job of '%s' that arrived at %s on core %s was unfinished at its deadline, %s."
        .formatted(
            miss.task(), Times.format(miss.arrival()), miss.core(), Times.format(miss.deadline()));
  }
}
