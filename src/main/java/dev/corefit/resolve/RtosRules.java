package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Source;
import dev.corefit.diagnostic.Written;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Rtos;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Tick;
import dev.corefit.model.platform.Timer;
import org.jspecify.annotations.Nullable;

/** Holds a system's tick, cores and priorities to what its target can do. */
final class RtosRules {
  /** Zephyr's threads at these priorities give way to interrupts only. */
  private static final PriorityBand COOPERATIVE = new PriorityBand(-128, -1);

  private RtosRules() {}

  /** Returns the target as the draft configures it, or null after an error. */
  static @Nullable Rtos resolve(SystemDraft draft, Faults faults) {
    Target target = draft.target;
    if (target == null || (draft.tick != null && !allows(target, draft.tick, faults))) {
      return null;
    }
    String tooMany = draft.board == null ? null : target.tooManyCores(draft.board.value());
    if (draft.board != null && tooMany != null) {
      String remedy = "; use fewer, such as with --cores, or give the board 'kernel: amp'";
      faults.error(Code.TOO_MANY_CORES, draft.board.position(), tooMany + remedy);
    }
    String noPort = draft.board == null ? null : target.noPort(draft.board.value());
    if (draft.board != null && noPort != null) {
      faults.error(Code.NO_PORT, draft.board.position(), noPort);
    }
    Rtos rtos =
        new Rtos(
            target,
            draft.tick == null ? target.defaultTick() : draft.tick.value(),
            draft.timer == null ? target.defaultTimer() : draft.timer.value(),
            draft.priorities == null ? target.defaultBand() : draft.priorities.value(),
            draft.priorities == null ? target.range() : draft.priorities.value());
    return draft.timer == null || hasTimer(rtos, draft.timer, faults) ? rtos : null;
  }

  private static boolean hasTimer(Rtos rtos, Written<Timer> timer, Faults faults) {
    Target target = rtos.target();
    if (!target.has(timer.value())) {
      String complaint = "is not a timer that corefit has for %s; use '%s'";
      faults.reject(
          timer, Code.UNKNOWN_TIMER, complaint, target.title(), target.defaultTimer().id());
    } else if (rtos.checksOnTick() && rtos.tick() == null) {
      String complaint = "needs a tick rate, and %s has none; give one, such as 'tick: 1kHz'";
      faults.reject(timer, Code.NO_TICK, complaint, target.title());
    } else {
      return true;
    }
    return false;
  }

  private static boolean allows(Target target, Written<Tick> tick, Faults faults) {
    long most = target.maxTickHertz();
    if (most > 0 && Tick.ofHertz(most).length().exceeds(tick.value().length())) {
      String complaint = "is faster than %s allows; use at most %sHz";
      faults.reject(tick, Code.OUT_OF_RANGE, complaint, target.title(), most);
    } else if (!target.tickUnit().admits(tick.value())) {
      String complaint =
          "is not a whole number of %s, in which %s is configured; use a tick that is, such as 1kHz";
      faults.reject(tick, Code.TICK_NOT_WHOLE, complaint, target.tickUnit().id(), target.title());
    } else {
      return true;
    }
    return false;
  }

  /** Checks a task's priority against the target and the band, if one is written. */
  static void checkPriority(
      Written<Integer> priority, Rtos rtos, @Nullable Source band, Faults faults) {
    Target target = rtos.target();
    if (isCooperative(priority.value(), target)) {
      String complaint =
          "is cooperative in %s, and corefit creates threads at %s only; write 'preemptive: false'"
              + " instead, or 'external: true' if someone else creates the thread";
      faults.reject(
          priority, Code.PRIORITY_OUT_OF_RANGE, complaint, target.title(), target.range());
    } else if (!target.range().contains(priority.value())) {
      outOfRange(priority, target, "renumber it, or leave it out to have one chosen", faults);
    } else if (!rtos.band().contains(priority.value()) && band != null) {
      String complaint = "is outside 'rtos.priorities', %s (%s); renumber it, or widen the band";
      faults.reject(priority, Code.PRIORITY_OUT_OF_RANGE, complaint, rtos.band(), band.position());
    } else if (!rtos.band().contains(priority.value())) {
      String outside = "is outside " + rtos.band() + ", the usual band of " + target.title();
      String remedy =
          "; if the kernel is set up for it, say so with 'rtos.priorities', and if the kernel creates the task itself, add 'external: true'";
      faults.warn(priority, Code.PRIORITY_OUTSIDE_BAND, outside + remedy);
    }
  }

  /** The band is for the tasks that corefit creates, so it does not bind an external one. */
  static void checkExternalPriority(Written<Integer> priority, Target target, Faults faults) {
    if (!target.range().contains(priority.value()) && !isCooperative(priority.value(), target)) {
      outOfRange(priority, target, "give the number that the task is created with", faults);
    }
  }

  private static boolean isCooperative(int priority, Target target) {
    return target.name().equals("zephyr")
        && COOPERATIVE.contains(priority)
        && !target.range().contains(priority);
  }

  private static void outOfRange(Source priority, Target target, String remedy, Faults faults) {
    String range = target.title() + ", " + target.range() + ", where " + target.direction();
    faults.reject(
        priority, Code.PRIORITY_OUT_OF_RANGE, "is outside the range of %s; %s", range, remedy);
  }
}
