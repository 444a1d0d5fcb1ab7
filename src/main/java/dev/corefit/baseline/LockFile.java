package dev.corefit.baseline;

import dev.corefit.baseline.Lock.LockedTask;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Words;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Node;
import dev.corefit.input.value.Quantities;
import dev.corefit.input.value.TimeUse;
import dev.corefit.input.value.Value;
import dev.corefit.input.yaml.InputFiles;
import dev.corefit.math.Times;
import dev.corefit.model.Admission;
import dev.corefit.model.Budget;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.platform.Board;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads and writes lock files: YAML with one line a task, by name, so that diffs stay small. */
public final class LockFile {
  private static final int FORMAT = 1;
  private static final List<String> KEYS = Words.list("format board rtos admission strategy tasks");
  private static final List<String> TASK_KEYS =
      Words.list(
          "name core priority period max_period wcet in_hi_mode release uses preemptive suspension external");
  private static final List<String> BACKGROUND_KEYS = Words.list("name core release uses");
  private static final List<String> STRATEGIES = List.of("cu-udp", "ca-udp", "search");
  private static final String HEADER =
      """
      # Written by corefit generate --lock. Later runs keep each task's core and priority.
      # Its period and wcet, as they were when it was locked, only serve to show what has grown.
      """;

  private LockFile() {}

  /** Returns the lock, or null after an error. Either way its diagnostics are added to the list. */
  public static @Nullable Lock read(Path path, List<Diagnostic> diagnostics) {
    Position whole = Position.wholeFile(path.toString());
    return Faults.collect(
        diagnostics, faults -> lock(new InputFiles(faults).yaml(path, whole, "a lock")));
  }

  public static String text(Lock lock) {
    StringBuilder out = new StringBuilder(HEADER);
    out.append("format: ").append(FORMAT);
    out.append("\nboard: ").append(quoted(lock.board()));
    out.append("\nrtos: ").append(quoted(lock.rtos()));
    out.append("\nadmission: ").append(lock.admission().id());
    out.append("\nstrategy: ").append(lock.strategy());
    out.append(lock.tasks().isEmpty() ? "\ntasks: []\n" : "\ntasks:\n");
    List<LockedTask> entries = new ArrayList<>(lock.tasks());
    entries.sort(Comparator.comparing(LockedTask::name));
    for (LockedTask entry : entries) {
      out.append("  - {name: ").append(quoted(entry.name()));
      out.append(", core: ").append(entry.core());
      if (entry.isBackground()) {
        out.append(", release: background");
      } else {
        appendJobs(out, entry);
      }
      append(out, entry.sharing());
      out.append("}\n");
    }
    return out.toString();
  }

  private static void appendJobs(StringBuilder out, LockedTask entry) {
    out.append(", priority: ").append(entry.priority());
    out.append(", period: ").append(Times.format(entry.period()));
    out.append(entry.maxPeriod() == 0 ? "" : ", max_period: " + Times.format(entry.maxPeriod()));
    out.append(", wcet: ").append(entry.budget().format());
    InHiMode kept = entry.inHiMode();
    if (kept.every() > 0) {
      out.append(", in_hi_mode: {every: ").append(kept.every());
      out.append(kept.wcet() == 0 ? "" : ", wcet: " + Times.format(kept.wcet())).append('}');
    }
  }

  /** Leaves out each key that has its default. */
  private static void append(StringBuilder out, Sharing sharing) {
    StringJoiner uses = new StringJoiner(", ", ", uses: {", "}").setEmptyValue("");
    for (Section use : sharing.uses()) {
      uses.add(quoted(use.resource()) + ": " + counted(use.length(), use.count()));
    }
    out.append(uses).append(sharing.preemptive() ? "" : ", preemptive: false");
    Suspension sleeps = sharing.suspension();
    if (sleeps.count() > 0) {
      out.append(", suspension: ").append(counted(sleeps.length(), sleeps.count()));
    }
    out.append(sharing.external() ? ", external: true" : "");
  }

  private static String counted(long length, int count) {
    String time = Times.format(length);
    return count == 1 ? time : "{length: " + time + ", count: " + count + "}";
  }

  /** Escapes whatever YAML, the reader or a reviewer's eye would not take as it stands. */
  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        out.append('\\').appendCodePoint(c);
      } else if ((c >= ' ' && c <= '~') || (c <= 0xFFFF && Character.isLetterOrDigit(c))) {
        out.appendCodePoint(c);
      } else {
        out.append((c <= 0xFFFF ? "\\u%04x" : "\\U%08x").formatted(c));
      }
    }
    return out.append('"').toString();
  }

  private static @Nullable Lock lock(@Nullable Value document) {
    if (document == null || !isOfThisFormat(document)) {
      return null;
    }
    Fields fields = Fields.of(document, "a lock", KEYS);
    String board = fields.require("board", "'board: rp2040'").text();
    String rtos = fields.require("rtos", "'rtos: freertos'").text();
    Admission test = fields.require("admission", "'admission: amc-max'").choice(Admission.values());
    String strategy = fields.require("strategy", "'strategy: cu-udp'").choice(STRATEGIES);
    List<LockedTask> entries = entries(fields.require("tasks", "'tasks: []'"));
    return board == null || rtos == null || test == null || strategy == null
        ? null
        : new Lock(board, rtos, test, strategy, entries, fields.origin());
  }

  /** Anything else gets one error, not one for each key that a lock lacks. */
  private static boolean isOfThisFormat(Value document) {
    Value format = document.member("format");
    if (!format.isGiven()) {
      String message =
          "this is not a lock that corefit wrote; check the path, restore the file, or delete it to"
              + " place every task afresh";
      document.faults().error(Code.LOCK_FORMAT, document.position(), message);
      return false;
    }
    Integer version = format.integer(1, Integer.MAX_VALUE);
    if (version != null && version != FORMAT) {
      format.reject(
          Code.LOCK_FORMAT, "is newer than this corefit, which reads " + FORMAT + "; upgrade");
    }
    return version != null && version == FORMAT;
  }

  private static List<LockedTask> entries(Value list) {
    List<LockedTask> entries = new ArrayList<>();
    Map<String, Position> seen = new HashMap<>();
    for (Value item : list.items()) {
      LockedTask entry =
          item.member("release").isGiven()
              ? background(Fields.of(item, "a locked background task", BACKGROUND_KEYS))
              : entry(Fields.of(item, "a locked task", TASK_KEYS));
      if (entry != null) {
        Position first = seen.putIfAbsent(entry.name(), item.position());
        if (first != null) {
          String twice = " is locked twice, here and on line " + first.line() + "; keep one";
          list.faults()
              .error(Code.LOCK_FORMAT, item.position(), UserText.quote(entry.name()) + twice);
        }
        entries.add(entry);
      }
    }
    return entries;
  }

  private static @Nullable LockedTask background(Fields fields) {
    String name = name(fields);
    Integer core = core(fields);
    String release = fields.get("release").choice(List.of("background"));
    Sharing sharing = new Sharing(sections(fields), true, Suspension.NONE, false);
    return name == null || core == null || release == null
        ? null
        : new LockedTask(
            name,
            core,
            null,
            Times.MAX,
            0,
            new Budget(1, 1),
            InHiMode.NONE,
            sharing,
            fields.origin());
  }

  private static @Nullable String name(Fields fields) {
    return fields.require("name", "'name: attitude'").text();
  }

  private static @Nullable Integer core(Fields fields) {
    return fields.require("core", "'core: 0'").integer(0, Board.MAX_CORES - 1);
  }

  private static @Nullable LockedTask entry(Fields fields) {
    String name = name(fields);
    Integer core = core(fields);
    Integer priority =
        fields.require("priority", "'priority: 5'").integer(-Integer.MAX_VALUE, Integer.MAX_VALUE);
    long period = Quantities.nanos(fields.require("period", "'period: 10ms'"), TimeUse.LENGTH);
    Budget budget = budget(fields.require("wcet", "'wcet: 1ms'"));
    long maxPeriod = Quantities.nanos(fields.get("max_period"), TimeUse.LENGTH);
    InHiMode kept = inHiMode(fields.get(InHiMode.KEY));
    Sharing sharing = sharing(fields);
    return name == null || core == null || priority == null || period == 0 || budget == null
        ? null
        : new LockedTask(
            name, core, priority, period, maxPeriod, budget, kept, sharing, fields.origin());
  }

  private static InHiMode inHiMode(Value value) {
    if (!value.isGiven()) {
      return InHiMode.NONE;
    }
    Fields both = Fields.of(value, "an in_hi_mode", List.of("every", "wcet"));
    return new InHiMode(
        both.get("every").integerOr(1, 1, Integer.MAX_VALUE),
        Quantities.nanos(both.get("wcet"), TimeUse.LENGTH));
  }

  private static List<Section> sections(Fields fields) {
    Value uses = fields.get("uses");
    if (uses.isGiven() && !uses.isMapping()) {
      uses.reject(Code.LOCK_FORMAT, "is not a section for each resource; restore the line");
    }
    List<Section> sections = new ArrayList<>();
    for (Node.Entry entry : uses.entries()) {
      String resource = uses.child("resource", entry.key()).text();
      Counted each = counted(uses.child("section", entry.value()));
      if (resource != null && each.length > 0) {
        sections.add(new Section(resource, each.length, each.count));
      }
    }
    return sections;
  }

  private static Sharing sharing(Fields fields) {
    List<Section> sections = sections(fields);
    Counted sleeps = counted(fields.get("suspension"));
    return new Sharing(
        sections,
        !fields.has("preemptive") || fields.get("preemptive").isTrue(),
        sleeps.length > 0 ? new Suspension(sleeps.length, sleeps.count) : Suspension.NONE,
        fields.get("external").isTrue());
  }

  /** The length is 0 where the value is left out or has an error. */
  private record Counted(long length, int count) {}

  private static Counted counted(Value value) {
    if (!value.isMapping()) {
      return new Counted(Quantities.nanos(value, TimeUse.LENGTH), 1);
    }
    Fields both = Fields.of(value, "a " + value.key(), List.of("length", "count"));
    return new Counted(
        Quantities.nanos(both.require("length", "'length: 150us'"), TimeUse.LENGTH),
        both.get("count").integerOr(1, 1, Section.MAX_COUNT));
  }

  private static @Nullable Budget budget(Value value) {
    Fields both = value.isMapping() ? Fields.of(value, "a wcet", List.of("lo", "hi")) : null;
    long lo =
        Quantities.nanos(both == null ? value : both.require("lo", "'lo: 1ms'"), TimeUse.LENGTH);
    long hi = both == null ? lo : Quantities.nanos(both.require("hi", "'hi: 2ms'"), TimeUse.LENGTH);
    if (0 < hi && hi < lo) {
      value.reject(Code.LOCK_FORMAT, "has 'hi' below 'lo'; restore the line");
    }
    return 0 < lo && lo <= hi ? new Budget(lo, hi) : null;
  }
}
