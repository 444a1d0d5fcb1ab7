package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.model.Admission;
import dev.corefit.model.Allowance;
import dev.corefit.model.Amount;
import dev.corefit.model.Chain;
import dev.corefit.model.Interrupt;
import dev.corefit.model.Overheads;
import dev.corefit.model.Strategy;
import dev.corefit.model.Supplier;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Core;
import dev.corefit.model.platform.Rtos;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a draft into the system that it means: fills in defaults, rounds, and checks the rules. */
public final class Resolver {
  final SystemDraft draft;
  final Faults faults;
  final Rounding rounding;
  final long resolution;

  /** Null after an error, as is {@link #rtos}. The checks that need them are then left out. */
  final @Nullable Board board;

  final @Nullable Rtos rtos;

  private Resolver(SystemDraft draft, Faults faults, boolean safe) {
    this.draft = draft;
    this.faults = faults;
    this.rounding = new Rounding(safe, faults);
    this.resolution = resolution(draft.resolution, faults);
    this.board = draft.board == null ? null : draft.board.value();
    this.rtos = RtosRules.resolve(draft, faults);
  }

  /**
   * Returns the system, and reports every fault. After an error it holds the sound tasks only, for
   * further checks, and it is null if there is no board.
   */
  public static @Nullable SystemSpec resolve(SystemDraft draft, Faults faults) {
    Resolver resolver = new Resolver(draft, faults, true);
    SystemSpec system = resolver.system();
    // Not for trials: they name no new resource, and may leave one with a single user.
    ResourceNames.check(draft, faults);
    if (system == null || faults.hasErrors()) {
      return system;
    }
    if (faults.failures() > 0 || system.tasks().size() != draft.tasks.size()) {
      throw new IllegalStateException("a part of " + draft.name + " was left out without an error");
    }
    boolean isExact =
        !resolver.rounding.changedAny() && system.interrupts().size() == draft.interrupts.size();
    return isExact ? system : system.withWritten(new Resolver(draft, new Faults(), false).system());
  }

  /** Returns the system of an edited draft, for a trial; null where the edit makes it invalid. */
  public static @Nullable SystemSpec ifValid(SystemDraft draft) {
    Faults faults = new Faults();
    SystemSpec system = new Resolver(draft, faults, true).system();
    return faults.hasErrors() ? null : system;
  }

  private @Nullable SystemSpec system() {
    List<Interrupt> interrupts = interrupts();
    List<Supplier> suppliers = suppliers();
    TaskResolver ofTasks = new TaskResolver(this);
    List<Task> tasks = ofTasks.tasks();
    List<Chain> chains = new ChainResolver(this, ofTasks.names, faults).chains(tasks);
    ExternalRules.checkSomeTaskIsOwn(draft, faults);
    OverheadResolver costs = new OverheadResolver(this, tasks);
    Overheads overheads = costs.overheads();
    if (board == null) {
      return null;
    }
    SystemSpec system =
        new SystemSpec(
            draft.name,
            board,
            Objects.requireNonNullElse(rtos, Rtos.PLAIN_C),
            Objects.requireNonNullElse(draft.strategy, Strategy.AUTO),
            Objects.requireNonNullElse(draft.admission, Admission.AMC_MAX),
            Objects.requireNonNullElse(draft.effort, SystemSpec.DEFAULT_EFFORT),
            resolution,
            overheads,
            interrupts,
            tasks,
            chains,
            suppliers,
            null,
            draft.origin);
    costs.checkOverrunDelay(system);
    return system;
  }

  /** Returns whether the board has every core of a set, and reports it if not. */
  boolean hasCores(long cores, Position at) {
    int last = Long.SIZE - 1 - Long.numberOfLeadingZeros(cores);
    if (board == null || cores == Task.ANY_CORE || last < board.cores().size()) {
      return true;
    }
    faults.error(Code.UNKNOWN_CORE, at, board.noSuchCore(last));
    return false;
  }

  private List<Supplier> suppliers() {
    List<Supplier> suppliers = new ArrayList<>();
    for (SystemDraft.Include include : draft.includes) {
      Allowance allowance = include.allowance();
      if (allowance != null) {
        hasCores(allowance.cores(), allowance.origin().at("cores"));
      }
      List<String> names =
          draft.tasks.subList(include.from(), include.to()).stream()
              .flatMap(task -> Stream.ofNullable(task.name))
              .map(Written::value)
              .toList();
      suppliers.add(new Supplier(include.file(), allowance, names));
    }
    return suppliers;
  }

  private static long resolution(@Nullable Written<Ratio> written, Faults faults) {
    if (written == null) {
      return 1;
    }
    BigInteger nanos = written.value().ceil();
    if (nanos.equals(written.value().floor())) {
      return nanos.longValueExact();
    }
    String remedy = "use one that is, such as " + nanos + "ns";
    faults.reject(written, Code.OUT_OF_RANGE, "is not a whole number of nanoseconds; " + remedy);
    return 1;
  }

  /** Repeats one without a core for every core. No time is emitted, so the step is 1ns. */
  private List<Interrupt> interrupts() {
    List<Interrupt> interrupts = new ArrayList<>();
    Map<String, Position> seen = new HashMap<>();
    for (SystemDraft.InterruptDraft one : draft.interrupts) {
      long period = rounding.interval(one.period(), 1);
      long jitter = rounding.cost(one.jitter(), 1, 0);
      Position at = one.origin().at("name");
      for (Core core : cores(one.core(), one.origin().at("core"))) {
        long wcet = rounding.cost(Amount.on(core.kind(), one.wcet(), faults), 1, 0);
        interrupts.add(new Interrupt(one.name(), core.index(), period, wcet, jitter));
        Position earlier = seen.putIfAbsent(core.index() + " " + one.name(), at);
        if (earlier != null) {
          String message = "the interrupt %s is also at %s; rename one";
          faults.error(Code.REPEATED_NAME, at, message, UserText.quote(one.name()), earlier);
        }
      }
    }
    return interrupts;
  }

  private List<Core> cores(@Nullable Integer core, Position at) {
    List<Core> all = board == null ? List.of() : board.cores();
    if (core == null) {
      // That it runs on every core is the safe guess, and none of the user's figures.
      return rounding.isSafe() || all.size() == 1 ? all : List.of();
    }
    return !all.isEmpty() && hasCores(1L << core, at) ? List.of(all.get(core)) : List.of();
  }
}
