package dev.corefit.input.table;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.UserText;
import dev.corefit.input.table.TaskColumns.Slot;
import dev.corefit.input.text.Limits;
import dev.corefit.input.text.TextFile;
import dev.corefit.input.value.DecimalMark;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Node;
import dev.corefit.input.value.Node.Sequence;
import dev.corefit.input.value.NodeBudget;
import dev.corefit.input.value.Notation;
import dev.corefit.input.value.Quantity;
import dev.corefit.input.value.TimeUse;
import dev.corefit.input.value.Unit;
import dev.corefit.input.value.Value;
import dev.corefit.resolve.EntryNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a task table into the same {@link Fields} that a YAML task gives. */
public final class TaskTable {
  private static final List<String> TOTALS = List.of("total", "total:", "totals", "grandtotal");

  private final Table table;
  private final TaskColumns columns;
  private final NodeBudget nodes;
  private final Faults faults;
  private final List<Fields> rows = new ArrayList<>();
  private final List<String> times = new ArrayList<>();
  private final RowShapes shapes;

  /** The tasks of a table. It is {@code whole} if every row with a name is among them. */
  public record Rows(List<Fields> rows, boolean whole) {}

  private TaskTable(Table table, NodeBudget nodes, Faults faults) {
    this.table = table;
    this.nodes = nodes;
    this.faults = faults;
    columns = new TaskColumns(table, faults);
    shapes = new RowShapes(columns.headings, faults);
  }

  /** Reads at most one task more than the limit; {@code outer} gives the unit of last resort. */
  public static Rows read(TableFile file, Notation outer, NodeBudget nodes, Faults faults) {
    TableFile.HeadingRule rule =
        new TableFile.HeadingRule(TaskColumns::score, 3, "name,period,wcet");
    try (Table table = file.open(rule, faults)) {
      if (table != null) {
        return new TaskTable(table, nodes, faults).read(outer);
      }
    } catch (IOException e) {
      TextFile.cannotRead(file.path(), e, faults);
    }
    return new Rows(List.of(), false);
  }

  private Rows read(Notation outer) throws IOException {
    boolean more = table.next();
    if (more && columns.takeUnits(table)) {
      more = table.next();
    }

    for (; more && rows.size() <= Limits.TASKS && !faults.isFull(); more = table.next()) {
      if (!shapes.accept(table)) {
        continue;
      }
      rows.add(row());
      columns.unitColumns.forEach(units -> units.addRow(table));
      if (nodes.exhausted()) {
        faults.error(Code.LIMIT, table.position(0), nodes.complaint());
        break;
      }
    }
    boolean whole = !more && !table.isBroken() && shapes.finish();
    DecimalMark mark = DecimalMark.of(times, table.delimiter());
    columns.unitColumns.forEach(UnitColumn::finish);
    for (Slot slot : columns.slots.values()) {
      String otherUse = otherUse(slot);
      if (otherUse != null) {
        StrayColumns.notRead(slot.cell(), "it holds " + otherUse);
        rows.forEach(row -> row.remove(slot.column().key()));
      }
      if (slot.column() == Column.PREEMPTIVE) {
        checkEmptyMeansYes(slot);
      }
      Notation notation = notation(slot, outer, mark);
      for (int i = 0; i < rows.size(); i++) {
        Unit unit = unitOfRow(i, slot);
        rows.get(i)
            .use(slot.column().key(), unit == null ? notation : new Notation(unit, false, mark));
      }
    }
    return new Rows(rows, whole);
  }

  private Fields row() {
    Fields row = new Fields("a task", table.position(0), faults);
    columns.excused.forEach(row::excuse);
    Set<String> filled = new HashSet<>();
    for (Slot slot : columns.slots.values()) {
      String key = slot.column().key();
      String text = table.cell(slot.index());
      if (key.equals("name") ? Table.isDashes(text) : Table.isEmpty(text)) {
        continue;
      }
      filled.add(slot.column().requiredKey());
      nodes.addWritten(1, 1);
      Value cell = table.value(slot.index(), slot.column() == Column.RATE ? "rate" : key);
      row.put(key, parsed(slot.column(), cell, text));
      boolean commentedOut =
          slot.index() == 0 && text.startsWith("#") && !UserText.isDigits(text.substring(1));
      if (commentedOut || (key.equals("name") && TOTALS.contains(UserText.fold(text)))) {
        cell.warn(Code.DOUBTFUL_ROW, "is read as a task; if it is none, delete the row");
      }
      if (slot.column() == Column.USES || slot.column() == Column.IN_HI_MODE) {
        checkNotSplit(slot.index() + 1, slot.column());
      }
      if (holdsPairs(slot.column())) {
        List<Value> lengths = PairsCell.lengths(row.get(key));
        nodes.addWritten(2 * lengths.size(), 2 * lengths.size());
        lengths.forEach(length -> times.add(length.raw()));
      } else if (slot.column().use() != null) {
        times.add(text);
      }
    }
    boolean isBackground = UserText.fold(row.get("release").raw()).equals("background");
    if (isBackground) {
      filled.addAll(List.of("period", "wcet"));
    }
    for (Slot slot : columns.slots.values()) {
      String needed = slot.column().requiredKey();
      if (Column.REQUIRED.contains(needed) && !filled.contains(needed) && !row.isExcused(needed)) {
        Position at = table.position(slot.index());
        String other =
            needed.equals("period")
                ? ", or give 'background' in a column 'release' if it has none"
                : "";
        faults.error(
            Code.MISSING_VALUE, at, "this task has no %s; fill in the cell%s", needed, other);
        row.excuse(needed);
      }
    }
    return row;
  }

  /** Without quotes, a second pair lands in the next column, which may be one of remarks. */
  private void checkNotSplit(int next, Column split) {
    if (columns.slots.values().stream().noneMatch(slot -> slot.index() == next)
        && PairsCell.isOneSection(table.cell(next))) {
      String complaint =
          "is not read, but looks like more of the '%s' before it; put quotes around a cell that"
              + " holds several %s";
      String parts = split == Column.USES ? "resources" : "keys";
      table.value(next, "the cell").warn(Code.EXTRA_CELL, complaint, split.key(), parts);
    }
  }

  private static boolean holdsPairs(Column column) {
    return column == Column.USES || column == Column.SUSPENSION || column == Column.IN_HI_MODE;
  }

  /** Returns a cell that holds several values as a list, or as keys and values. */
  private Value parsed(Column column, Value cell, String text) {
    if (holdsPairs(column)) {
      return PairsCell.read(cell, text);
    }
    String separators =
        switch (column) {
          case CORES -> ",;|/\n[]{}()";
          case SAME_CORE_AS, APART_FROM -> ",;|\n";
          default -> "";
        };
    if (separators.isEmpty()) {
      return cell;
    }
    List<Node> items =
        UserText.split(text, separators).stream().map(piece -> cell.part(piece).node()).toList();
    nodes.addWritten(items.size(), items.size());
    return cell.child(cell.key(), new Sequence(items, cell.node().line(), cell.node().column()));
  }

  /** Whoever fills in nothing but yes may mean no by an empty cell. */
  private void checkEmptyMeansYes(Slot slot) {
    List<Value> given =
        rows.stream().map(row -> row.get(slot.column().key())).filter(Value::isGiven).toList();
    if (!given.isEmpty()
        && given.size() < rows.size()
        && given.stream().allMatch(cell -> Objects.equals(cell.asFlag(), true))) {
      String complaint =
          "holds only yes and empty cells, and an empty cell means yes too; fill in no for each task"
              + " that is not preemptive, and yes for the others";
      slot.cell().warn(Code.MISSING_VALUE, complaint);
    }
  }

  /** Returns what a column holds if its heading, which has two meanings, has the other one. */
  private @Nullable String otherUse(Slot slot) {
    String key = slot.column().key();
    Stream<String> cells = rows.stream().filter(row -> row.has(key)).map(row -> row.get(key).raw());
    if (slot.column() == Column.FUNCTION && !cells.allMatch(EntryNames::isIdentifier)) {
      return "more than names of C functions";
    }
    if (slot.column() == Column.PHASE) {
      boolean isRemark =
          rows.stream().anyMatch(row -> row.has(key)) && cells.noneMatch(UserText::startsWithDigit);
      return isRemark ? "words, not the times of an 'offset'" : null;
    }
    boolean offsets =
        slot.column() == Column.RELEASE
            && rows.stream().anyMatch(row -> row.has(key))
            && cells.allMatch(UserText::startsWithDigit);
    return offsets ? "times, which belong in a column 'offset'" : null;
  }

  private @Nullable Unit unitOfRow(int row, Slot slot) {
    for (UnitColumn units : columns.unitColumns) {
      Unit unit = units.unit(row, slot);
      if (unit != null && (slot.unit() == null || !units.isGeneral())) {
        return unit;
      }
    }
    return null;
  }

  /** Returns how to read a column. One error stands for all its cells that lack a unit. */
  private Notation notation(Slot slot, Notation outer, DecimalMark mark) {
    TimeUse use = slot.column().use();
    if (use == null || slot.unit() != null) {
      return new Notation(slot.unit(), false, mark);
    }
    boolean rate = slot.column() == Column.RATE;
    if (!rate && (outer.unit() != null || outer.unitAtFault())) {
      checkAgainstTitle(slot, outer.unit(), mark);
      return new Notation(outer.unit(), outer.unitAtFault(), mark);
    }
    Value bare = firstBare(slot, mark);
    if (bare != null) {
      String heading = columns.headings.get(slot.index()) + (rate ? " (Hz)" : " (ms)");
      bare.reject(
          Code.MISSING_UNIT,
          "has no unit, and its column has none; put one in the heading, such as %s, %s",
          UserText.quote(heading),
          rate ? "or in each cell" : "in each cell, or in 'unit' or --unit");
    }
    return new Notation(null, bare != null, mark);
  }

  /** Warns where the title names another unit. A title is too loose to be taken as the unit. */
  private void checkAgainstTitle(Slot slot, @Nullable Unit unit, DecimalMark mark) {
    Unit titled = table.unitInTitle();
    if (unit != null && titled != null && titled != unit && firstBare(slot, mark) != null) {
      String complaint =
          "is read in %s, though the title speaks of %s; put the right unit in the heading";
      slot.cell().warn(Code.UNIT_IN_TITLE, complaint, unit.id(), titled.id());
    }
  }

  private @Nullable Value firstBare(Slot slot, DecimalMark mark) {
    for (int i = 0; i < rows.size(); i++) {
      Value cell = rows.get(i).get(slot.column().key());
      for (Value time : holdsPairs(slot.column()) ? PairsCell.lengths(cell) : List.of(cell)) {
        Quantity quantity = unitOfRow(i, slot) == null ? Quantity.orNull(time.raw(), mark) : null;
        if (quantity != null && quantity.isBare() && quantity.number().signum() > 0) {
          return time;
        }
      }
    }
    return null;
  }
}
