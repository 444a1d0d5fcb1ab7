package dev.corefit.input.system;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.input.catalog.TargetReader;
import dev.corefit.input.value.CoreSets;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Quantities;
import dev.corefit.input.value.TimeUse;
import dev.corefit.input.value.Unit;
import dev.corefit.input.value.Unit.Dimension;
import dev.corefit.input.value.Value;
import dev.corefit.math.Ratio;
import dev.corefit.model.Allowance;
import dev.corefit.model.Criticality;
import dev.corefit.model.Release;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.Target;
import dev.corefit.resolve.TaskDraft;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keys of a task, from YAML or a table, into a draft; and those of an allowance.
 *
 * @param board null where it could not be read, as are the next two
 * @param chip the board before any {@code --cores}, whose types {@code wcet_on} may name
 */
public record TaskReader(
    @Nullable Board board,
    @Nullable Board chip,
    @Nullable Target target,
    CriticalityLevels levels) {
  public static final List<String> KEYS =
      Words.list(
          "name criticality period max_period deadline offset wcet wcet_on in_hi_mode release cores"
              + " priority same_core_as apart_from jitter blocking uses preemptive suspension"
              + " external stack entry");
  public static final List<String> ALLOWANCE_KEYS = List.of("load", "criticality", "cores");

  TaskDraft read(Fields fields) {
    TaskDraft task = new TaskDraft();
    Value name = fields.require("name", "'name: attitude'");
    task.name = name.written(name.name());
    TimingReader.read(fields, task);
    task.criticality = levels.read(fields.get("criticality"));
    long cores = CoreSets.read(fields.get("cores"), board);
    task.cores = fields.isExcused("cores") ? 0 : cores;
    Value priority = fields.get("priority");
    task.priority =
        priority.written(priority.integer(TargetReader.WIDEST.min(), TargetReader.WIDEST.max()));
    task.sameCoreAs = names(fields.get("same_core_as"));
    task.apartFrom = names(fields.get("apart_from"));
    task.jitter = Quantities.time(fields.get("jitter"), TimeUse.DELAY);
    task.blocking = Quantities.time(fields.get("blocking"), TimeUse.DELAY);
    SharingReader.read(fields, task);
    task.stackBytes = task.external ? 0 : stack(fields.get("stack"));
    task.entry = fields.get("entry").written(fields.get("entry").text());
    Map<String, Position> positions = fields.positions();
    if (task.release != Release.BACKGROUND) {
      new WcetReader(fields, task, positions).read(board == null ? null : chip);
    }
    task.origin = new Origin(fields.position(), positions);
    return task;
  }

  @Nullable Allowance allowance(Value value) {
    Fields fields = Fields.of(value, "an allowance", ALLOWANCE_KEYS);
    Ratio load = Quantities.load(fields.get("load"));
    Criticality criticality = levels.readLimit(fields.get("criticality"));
    long cores = CoreSets.read(fields.get("cores"), board);
    return value.isMapping()
        ? new Allowance(load, criticality, cores == 0 ? Task.ANY_CORE : cores, fields.origin())
        : null;
  }

  static @Nullable Written<List<String>> names(Value list) {
    if (!list.isGiven()) {
      return null;
    }
    List<String> names =
        list.items().stream().map(item -> Objects.requireNonNullElse(item.text(), "")).toList();
    return names.isEmpty() ? null : list.written(names);
  }

  private long stack(Value value) {
    if (!value.isGiven()) {
      return 0;
    }
    long bytes = Quantities.bytes(value, 1);
    Unit unit = value.notation().unit();
    boolean isBare =
        UserText.isDigits(UserText.clean(value.raw()))
            && (unit == null || unit.kind() != Dimension.SIZE);
    if (bytes > 0 && isBare && target != null && target.stackUnit().equals("words")) {
      String words = target.title() + " counts words";
      value.warn(Code.STACK_IN_BYTES, "is read as bytes, though " + words + "; add B or KiB");
    }
    return bytes;
  }
}
