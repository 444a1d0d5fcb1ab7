package dev.corefit.model;

import dev.corefit.diagnostic.Origin;
import dev.corefit.math.Times;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.CoreKind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Task}, or a changed copy of one. */
public final class TaskBuilder {
  private String name;
  private Criticality criticality = Criticality.HI;
  private long period;
  private long deadline;
  private Map<CoreKind, Budget> budgets = Map.of();
  private Release release = Release.PERIODIC;
  private long cores = Task.ANY_CORE;
  private @Nullable Integer priority;
  private List<String> sameCoreAs = List.of();
  private List<String> apartFrom = List.of();
  private long jitter;
  private long blocking;
  private List<Section> uses = List.of();
  private boolean preemptive = true;
  private Suspension suspension = Suspension.NONE;
  private boolean external;
  private long offset;
  private long maxPeriod;
  private @Nullable Degraded inHiMode;
  private long stackBytes;
  private String entry;
  private Origin origin = Origin.NONE;

  private TaskBuilder(String name, long period) {
    this.name = name;
    this.entry = name;
    this.period = period;
    this.deadline = period;
  }

  private TaskBuilder(Task from) {
    name = from.name();
    criticality = from.criticality();
    period = from.period();
    deadline = from.deadline();
    budgets = from.budgets();
    release = from.release();
    cores = from.cores();
    priority = from.priority();
    sameCoreAs = from.sameCoreAs();
    apartFrom = from.apartFrom();
    jitter = from.jitter();
    blocking = from.blocking();
    uses = from.uses();
    preemptive = from.preemptive();
    suspension = from.suspension();
    external = from.external();
    offset = from.offset();
    maxPeriod = from.maxPeriod();
    inHiMode = from.inHiMode();
    stackBytes = from.stackBytes();
    entry = from.entry();
    origin = from.origin();
  }

  /** Starts a HI periodic task whose deadline is its period. */
  public static TaskBuilder of(String name, long period) {
    return new TaskBuilder(name, period);
  }

  public static TaskBuilder background(String name) {
    return of(name, Times.MAX).criticality(Criticality.LO).release(Release.BACKGROUND).budget(1, 1);
  }

  public static TaskBuilder from(Task task) {
    return new TaskBuilder(task);
  }

  public TaskBuilder name(String value) {
    name = value;
    return this;
  }

  public TaskBuilder criticality(Criticality value) {
    criticality = value;
    return this;
  }

  public TaskBuilder period(long value) {
    period = value;
    return this;
  }

  public TaskBuilder deadline(long value) {
    deadline = value;
    return this;
  }

  public TaskBuilder budgets(Map<CoreKind, Budget> value) {
    budgets = value;
    return this;
  }

  public TaskBuilder release(Release value) {
    release = value;
    return this;
  }

  public TaskBuilder cores(long value) {
    cores = value;
    return this;
  }

  public TaskBuilder priority(@Nullable Integer value) {
    priority = value;
    return this;
  }

  public TaskBuilder sameCoreAs(List<String> value) {
    sameCoreAs = value;
    return this;
  }

  public TaskBuilder apartFrom(List<String> value) {
    apartFrom = value;
    return this;
  }

  public TaskBuilder jitter(long value) {
    jitter = value;
    return this;
  }

  public TaskBuilder blocking(long value) {
    blocking = value;
    return this;
  }

  public TaskBuilder uses(List<Section> value) {
    uses = value;
    return this;
  }

  public TaskBuilder preemptive(boolean value) {
    preemptive = value;
    return this;
  }

  public TaskBuilder suspension(Suspension value) {
    suspension = value;
    return this;
  }

  public TaskBuilder external(boolean value) {
    external = value;
    return this;
  }

  public TaskBuilder offset(long value) {
    offset = value;
    return this;
  }

  public TaskBuilder maxPeriod(long value) {
    maxPeriod = value;
    return this;
  }

  public TaskBuilder inHiMode(@Nullable Degraded value) {
    inHiMode = value;
    return this;
  }

  public TaskBuilder stackBytes(long value) {
    stackBytes = value;
    return this;
  }

  public TaskBuilder entry(String value) {
    entry = value;
    return this;
  }

  public TaskBuilder origin(Origin value) {
    origin = value;
    return this;
  }

  /** Sets the budget for the cores of {@link Board#generic}. */
  public TaskBuilder budget(long lo, long hi) {
    return budgets(Map.of(CoreKind.GENERIC, new Budget(lo, hi)));
  }

  public Task build() {
    return new Task(
        name,
        criticality,
        period,
        deadline,
        offset,
        maxPeriod,
        budgets,
        inHiMode,
        release,
        cores,
        priority,
        sameCoreAs,
        apartFrom,
        jitter,
        blocking,
        uses,
        preemptive,
        suspension,
        external,
        stackBytes,
        entry,
        origin);
  }
}
