package dev.corefit.whatif.margins;

import dev.corefit.model.SystemSpec;
import dev.corefit.partition.Placement.Outcome;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Progress;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.trial.Bisection;
import dev.corefit.trial.CoreCounts;
import dev.corefit.trial.Trials;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the searches behind {@link Margins}, each under its own step limit, and notes any gap. */
final class MarginSearch {
  /** The maxima are the main result and use every processor, so they get several efforts. */
  private static final int EFFORTS_FOR_MAXIMA = 4;

  private final Plan plan;
  private final SystemSpec system;
  private final Progress progress;
  private final List<String> notes = new ArrayList<>();

  /** The figures whose search ran out of steps. */
  private final List<String> cautious = new ArrayList<>();

  /** Those for which the test reached its limit on one core, which no effort raises. */
  private final List<String> undecided = new ArrayList<>();

  MarginSearch(Plan plan, Progress progress) {
    this.progress = progress;
    this.plan = plan;
    this.system = plan.system();
  }

  Margins run(SystemDraft draft) {
    Trials forCores = new Trials(system);
    CompletableFuture<OptionalInt> cores =
        CompletableFuture.supplyAsync(() -> CoreCounts.fewest(plan, draft, forCores));
    boolean admitted = plan.isAdmitted();
    long inPlace =
        admitted ? scale(scales -> scales.inPlace(plan.placement()), "the scale in place") : 0;
    long least = Scales.least(system, draft);
    long found =
        scale(scales -> admitted ? scales.growing(inPlace) : scales.shrinking(least), "the scale");
    long scale = found < least ? 0 : found;
    if (!admitted) {
      notes.add("The system is not admitted, so there is no placement in which to raise a budget.");
    }
    if (scale == 0) {
      String why = least > 1 ? " Below that, a budget would not hold its sections." : "";
      notes.add("No factor down to " + decimal(least) + " was found that admits it." + why);
    }
    Map<String, Margins.Room> rooms = admitted ? rooms() : Map.of();
    OptionalInt minCores = cores.join();
    forCores.certifyAnswer();
    noteCores(minCores, forCores);
    noteLimit(cautious, "A work limit", "a larger effort may find more room");
    noteLimit(undecided, "The test's fixed limit for one core", "there may be more room");
    return margins(scale, inPlace, minCores, rooms);
  }

  /** Returns no figures, for a system that fails only because of its lock. */
  Margins withheld() {
    notes.add("There are no margins until the lock is kept or updated.");
    return margins(0, 0, OptionalInt.empty(), Map.of());
  }

  private Margins margins(
      long scale, long inPlace, OptionalInt minCores, Map<String, Margins.Room> rooms) {
    return new Margins(
        plan,
        Trials.budgetStep(system),
        decimal(scale),
        decimal(inPlace),
        minCores,
        system.tasks().stream()
            .filter(t -> !t.isBackground())
            .map(t -> new Margins.TaskMargin(t, rooms.get(t.name())))
            .toList(),
        cautious.isEmpty() && undecided.isEmpty(),
        notes);
  }

  /** Runs one search for a scale, and notes a limit that has ended it. */
  private long scale(Function<Scales, Bisection> kind, String figure) {
    Trials trials = new Trials(system);
    Bisection search = kind.apply(new Scales(system, trials));
    long found = search.run(trials);
    trials.certifyAnswer();
    noteGap(
        figure,
        !search.isDone() || trials.met(Outcome.OUT_OF_EFFORT),
        trials.met(Outcome.CORE_LIMIT));
    return found;
  }

  private Map<String, Margins.Room> rooms() {
    Maxima maxima = new Maxima(plan);
    long effort = Math.min(Trials.effort(system), Long.MAX_VALUE / EFFORTS_FOR_MAXIMA);
    Map<String, Margins.Room> rooms = maxima.find(EFFORTS_FOR_MAXIMA * effort, progress);
    noteGap("the largest budgets", !maxima.isFinished(), maxima.wasUndecided());
    return rooms;
  }

  /** Returns whether the figure's search met a limit, and lists it under the one to blame. */
  private boolean noteGap(String figure, boolean outOfEffort, boolean atCoreLimit) {
    return (outOfEffort || atCoreLimit) && (outOfEffort ? cautious : undecided).add(figure);
  }

  private void noteLimit(List<String> figures, String limit, String outlook) {
    if (!figures.isEmpty()) {
      String note = "%s ended the search for %s. What is shown has been admitted, but %s.";
      notes.add(note.formatted(limit, String.join(" and for ", figures), outlook));
    }
  }

  private void noteCores(OptionalInt minCores, Trials trials) {
    boolean outOfEffort = trials.met(Outcome.OUT_OF_EFFORT) || !trials.remain();
    if (!noteGap("the fewest cores", outOfEffort, trials.met(Outcome.CORE_LIMIT))
        && minCores.isEmpty()) {
      notes.add(
          system.board().hasLikeCores()
              ? "No number of cores that the target allows admits it."
              : "The fewest cores are not given, since that depends on which type is added.");
    }
  }

  private static @Nullable BigDecimal decimal(long thousandths) {
    return thousandths == 0 ? null : BigDecimal.valueOf(thousandths, 3);
  }
}
