package dev.corefit.baseline;

import dev.corefit.baseline.Lock.LockedTask;
import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.Words;
import dev.corefit.math.Work;
import dev.corefit.model.Pins;
import dev.corefit.model.PlannedTask;
import dev.corefit.model.SystemSpec;
import dev.corefit.plan.CorePlan;
import dev.corefit.plan.Plan;
import dev.corefit.plan.Planner;
import dev.corefit.plan.Progress;
import dev.corefit.plan.Rejection;
import dev.corefit.trial.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans a system so that its locked tasks stay where they are, or change as little as possible. */
public final class Locking {
  private final SystemSpec system;
  private final KeptPlaces places;

  /**
   * A plan, and how it differs from the lock.
   *
   * @param moves made where the plan is admitted, otherwise proposed
   * @param renumbered changes of number that keep the order, and so are no moves
   */
  public record LockedPlan(Plan plan, List<Move> moves, List<Move> renumbered) {
    public LockedPlan(Plan plan, List<Move> moves) {
      this(plan, moves, List.of());
    }
  }

  public Locking(SystemSpec system, Lock lock) {
    this.places = KeptPlaces.of(system, lock);
    this.system = places.system();
  }

  public LockedPlan plan(boolean update, Growth growth, Progress progress) {
    Pins pins = places.pins();
    Plan kept =
        Planner.faults(system, pins).isEmpty()
            ? Planner.plan(system, pins, progress, new Work())
            : null;
    Plan shifted =
        kept == null || kept.isAdmitted() ? null : new Renumbering(places, system, pins).plan();
    if (shifted != null) {
      return new LockedPlan(shifted, List.of(), places.moves(shifted));
    }
    Plan plan = kept != null && kept.isAdmitted() ? kept : fewestChanges(growth, progress);
    if (!plan.isAdmitted()) {
      return new LockedPlan(plan, List.of());
    }
    List<Move> moves = places.moves(plan);
    if (moves.isEmpty() && pins.cores().size() == system.tasks().size()) {
      // Nothing was placed now, so the placement is still the work of the lock's strategy.
      return new LockedPlan(plan.withStrategy(places.lock().strategy()), moves);
    }
    return new LockedPlan(
        moves.isEmpty() || update ? plan : ruledOut(kept == null ? plan : kept, moves.size()),
        moves);
  }

  /** Returns a plan as rejected by the lock alone, with what failed in the locked placement. */
  private Plan ruledOut(Plan plan, int moves) {
    String summary =
        "The lock cannot be kept. The system is admitted once %s %s place, which generate --update-lock accepts."
            .formatted(Words.count(moves, "locked task"), moves == 1 ? "changes" : "change");
    Rejection.Kind kind = Rejection.Kind.NOT_FOUND;
    Rejection why = plan.rejection();
    Rejection rejection =
        why == null
            ? new Rejection(kind, summary, List.of(), List.of(), List.of(), List.of())
            : new Rejection(kind, summary, List.of(), why.stuck(), why.refusals(), why.misses());
    return new Plan(system, plan.strategy(), plan.cores(), plan.unplaced(), rejection);
  }

  /** Returns an admitted plan, or else the rejected one that ignores the lock. */
  private Plan fewestChanges(Growth growth, Progress progress) {
    Trials trials = new Trials(system);
    MoveSearch search = new MoveSearch(system, places.pins(), growth, trials);
    Plan placed = search.withoutMoves();
    if (placed == null) {
      Plan free = Planner.plan(system, progress);
      placed = isHopeless(free.rejection()) ? null : search.withFewestMoves(free);
      if (placed == null) {
        return free;
      }
    }
    Pins most = PrioritySearch.pinMost(places.pins(), placed, trials);
    Plan plan = Trials.prove(system, most);
    return plan.isAdmitted() ? plan.withStrategy(placed.strategy()) : placed;
  }

  private static boolean isHopeless(@Nullable Rejection rejection) {
    return rejection != null
        && (rejection.kind() == Rejection.Kind.IMPOSSIBLE
            || rejection.kind() == Rejection.Kind.NO_PLACEMENT);
  }

  /** Returns the lock of an admitted plan, with the entries of {@code old} that still hold. */
  public static Lock of(Plan plan, @Nullable Lock old) {
    Map<String, LockedTask> before = old == null ? Map.of() : old.byName();
    List<LockedTask> entries = new ArrayList<>();
    for (CorePlan core : plan.cores()) {
      for (PlannedTask planned : core.all()) {
        LockedTask entry = before.get(planned.task().name());
        boolean holds = entry != null && entry.isAt(core.core(), planned);
        entries.add(holds ? entry : LockedTask.of(planned, core.core()));
      }
    }
    SystemSpec system = plan.system();
    String rtos = system.rtos().target().name();
    return new Lock(
        system.board().name(), rtos, system.admission(), plan.strategy(), entries, Origin.NONE);
  }
}
