package dev.corefit.model;

import dev.corefit.diagnostic.Origin;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Rtos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a {@link SystemSpec}, or a changed copy of one. */
public final class SystemBuilder {
  private String name = "system";
  private Board board;
  private Rtos rtos = Rtos.PLAIN_C;
  private Strategy strategy = Strategy.AUTO;
  private Admission admission = Admission.AMC_MAX;
  private long effort = SystemSpec.DEFAULT_EFFORT;
  private long resolution = 1;
  private Overheads overheads = Overheads.NONE;
  private List<Interrupt> interrupts = List.of();
  private List<Task> tasks;
  private List<Chain> chains = List.of();
  private List<Supplier> suppliers = List.of();
  private Origin origin = Origin.NONE;

  /** Not copied, since a changed system has other figures. */
  private @Nullable SystemSpec written;

  private SystemBuilder(Board board, List<Task> tasks) {
    this.board = board;
    this.tasks = tasks;
  }

  private SystemBuilder(SystemSpec from) {
    name = from.name();
    board = from.board();
    rtos = from.rtos();
    strategy = from.strategy();
    admission = from.admission();
    effort = from.effort();
    resolution = from.resolution();
    overheads = from.overheads();
    interrupts = from.interrupts();
    tasks = from.tasks();
    chains = from.chains();
    suppliers = from.suppliers();
    origin = from.origin();
  }

  /** Starts a system with every setting at its default. */
  public static SystemBuilder of(Board board, List<Task> tasks) {
    return new SystemBuilder(board, tasks);
  }

  public static SystemBuilder from(SystemSpec system) {
    return new SystemBuilder(system);
  }

  public SystemBuilder name(String value) {
    name = value;
    return this;
  }

  public SystemBuilder board(Board value) {
    board = value;
    return this;
  }

  public SystemBuilder rtos(Rtos value) {
    rtos = value;
    return this;
  }

  public SystemBuilder strategy(Strategy value) {
    strategy = value;
    return this;
  }

  public SystemBuilder admission(Admission value) {
    admission = value;
    return this;
  }

  public SystemBuilder effort(long value) {
    effort = value;
    return this;
  }

  public SystemBuilder resolution(long value) {
    resolution = value;
    return this;
  }

  public SystemBuilder overheads(Overheads value) {
    overheads = value;
    return this;
  }

  public SystemBuilder interrupts(List<Interrupt> value) {
    interrupts = value;
    return this;
  }

  public SystemBuilder tasks(List<Task> value) {
    tasks = value;
    return this;
  }

  public SystemBuilder chains(List<Chain> value) {
    chains = value;
    return this;
  }

  public SystemBuilder suppliers(List<Supplier> value) {
    suppliers = value;
    return this;
  }

  public SystemBuilder origin(Origin value) {
    origin = value;
    return this;
  }

  public SystemBuilder written(@Nullable SystemSpec value) {
    written = value;
    return this;
  }

  public SystemSpec build() {
    return new SystemSpec(
        name,
        board,
        rtos,
        strategy,
        admission,
        effort,
        resolution,
        overheads,
        interrupts,
        tasks,
        chains,
        suppliers,
        written,
        origin);
  }
}
