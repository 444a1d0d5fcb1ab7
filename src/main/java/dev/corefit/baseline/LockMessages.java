package dev.corefit.baseline;

import dev.corefit.baseline.Lock.LockedTask;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.model.Section;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Rtos;
import dev.corefit.plan.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says how a system and its plan differ from the lock. */
public record LockMessages(SystemSpec system, Lock lock, List<Diagnostic> found) {
  /** The most messages of one kind. The reports list every move besides. */
  private static final int MOST_MESSAGES = 20;

  public static List<Diagnostic> of(Locking.LockedPlan outcome, Lock lock, Growth growth) {
    SystemSpec system = outcome.plan().system();
    LockMessages messages = new LockMessages(system, lock, new ArrayList<>());
    messages.compare("board", lock.board(), system.board().name(), false);
    messages.compare("rtos", lock.rtos(), system.rtos().target().name(), true);
    boolean otherScheduler = lock.admission().isEdf() != system.admission().isEdf();
    messages.compare("admission", lock.admission().id(), system.admission().id(), otherScheduler);
    messages.addRemoved();
    Rejection rejection = outcome.plan().rejection();
    if (rejection != null) {
      Blame blame = new Blame(growth, outcome.plan(), rejection, !outcome.moves().isEmpty());
      messages.addSome(blame.errors(), "have grown");
    }
    messages.addMoves(outcome.moves(), outcome.plan().isAdmitted());
    messages.addRenumbered(outcome.renumbered());
    return messages.found;
  }

  private void compare(String key, String then, String now, boolean renumbers) {
    if (!then.equals(now)) {
      String message =
          "the lock was written with %s '%s' and the system now has '%s'%s; generate records the change"
              .formatted(key, then, now, renumbers ? ", so priorities are chosen afresh" : "");
      found.add(Diagnostic.warning(Code.LOCK_SETTING, lock.origin().at(key), message));
    }
  }

  private void addRemoved() {
    Map<String, Task> tasks = system.tasksByName();
    List<Diagnostic> removed = new ArrayList<>();
    for (LockedTask entry : lock.tasks()) {
      if (!tasks.containsKey(entry.name())) {
        String message =
            "the system no longer has '%s'; generate drops it from the lock, so if it was renamed, rename it here first"
                .formatted(entry.name());
        removed.add(Diagnostic.warning(Code.LOCK_REMOVED, entry.origin().position(), message));
      }
    }
    addSome(removed, "are gone");
  }

  /** Reports each move at its line in the lock, or in the task's own file if that forces it. */
  private void addMoves(List<Move> moves, boolean accepted) {
    List<Diagnostic> moved = new ArrayList<>();
    for (Move move : moves) {
      String cause = cause(move);
      Position at =
          cause.isEmpty()
              ? move.from().origin().position()
              : move.task().origin().at(move.changesCore() ? "cores" : "priority");
      String name = move.task().quoted();
      String how = move.text() + (cause.isEmpty() ? joining(move) : cause);
      String refusal = name + " is locked, but would have to move " + how;
      String remedy = "; accept that with generate --update-lock, or undo the change";
      moved.add(
          accepted
              ? Diagnostic.warning(Code.LOCK_MOVE, at, name + " moves " + how + "; test it again")
              : Diagnostic.error(Code.LOCK_MOVE, at, refusal + remedy));
    }
    addSome(moved, "change place");
  }

  private void addRenumbered(List<Move> changes) {
    List<Diagnostic> renumbered = new ArrayList<>();
    for (Move change : changes) {
      String message =
          "%s goes %s to make room for a new task, and keeps its order among the locked tasks; generate records the change"
              .formatted(change.task().quoted(), change.text());
      renumbered.add(
          Diagnostic.warning(Code.LOCK_RENUMBERED, change.from().origin().position(), message));
    }
    addSome(renumbered, "are renumbered");
  }

  /** Returns why a move is forced, where the system itself contradicts the lock. */
  private String cause(Move move) {
    Task task = move.task();
    LockedTask from = move.from();
    Rtos rtos = system.rtos();
    PriorityBand band = lock.isNumberedLike(system) ? rtos.allowed() : rtos.band();
    if (from.core() >= system.board().cores().size()) {
      return ", as the board has no core " + from.core();
    }
    if (from.coreOf(task, system.board()) == null) {
      return ", as it may now use only " + Words.cores(task.usableCores(system.board()));
    }
    if (task.priority() != null && !task.priority().equals(from.priority())) {
      return ", as its file now gives priority " + task.priority();
    }
    Integer locked = task.isBackground() ? null : from.priority();
    return locked == null || band.contains(locked) ? "" : ", as priorities now run from " + band;
  }

  /** Returns why a task must join another, on a board where no resource can cross cores. */
  private String joining(Move move) {
    if (system.board().smp() || !move.changesCore()) {
      return "";
    }
    Map<String, LockedTask> entries = lock.byName();
    for (Section use : move.task().uses()) {
      for (Task other : system.tasks()) {
        LockedTask entry = entries.get(other.name());
        if (entry != null
            && entry.core() != move.from().core()
            && other.uses().stream().anyMatch(its -> its.resource().equals(use.resource()))) {
          return ", as it shares %s with %s and each core has its own kernel"
              .formatted(Words.quoted(use.resource()), other.quoted());
        }
      }
    }
    return "";
  }

  private void addSome(List<Diagnostic> all, String predicate) {
    found.addAll(all.subList(0, Math.min(all.size(), MOST_MESSAGES)));
    if (all.size() > MOST_MESSAGES) {
      Diagnostic next = all.get(MOST_MESSAGES);
      String message = all.size() + " locked tasks " + predicate + " in all";
      Position file = Position.wholeFile(lock.origin().position().file());
      found.add(new Diagnostic(next.severity(), next.code(), file, message));
    }
  }
}
