package dev.corefit.input.system;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Position;
import dev.corefit.input.catalog.BoardCatalog;
import dev.corefit.input.catalog.BoardReader;
import dev.corefit.input.catalog.TargetCatalog;
import dev.corefit.input.catalog.TargetReader;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Notation;
import dev.corefit.input.value.Quantities;
import dev.corefit.input.value.TimeUse;
import dev.corefit.input.value.Value;
import dev.corefit.input.yaml.InputFiles;
import dev.corefit.model.Admission;
import dev.corefit.model.Strategy;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.platform.Board;
import dev.corefit.model.platform.PriorityBand;
import dev.corefit.model.platform.Target;
import dev.corefit.model.platform.Timer;
import dev.corefit.resolve.Resolver;
import dev.corefit.resolve.SystemDraft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a system file, or a table of tasks, into a draft, and has that resolved. */
public final class SystemReader {
  public static final List<String> RTOS_KEYS = List.of("name", "tick", "timer", "priorities");
  private static final long MOST_EFFORT = 1_000_000_000_000_000_000L;

  private final Path file;
  private final Overrides overrides;
  private final Faults faults = new Faults();
  private final InputFiles files = new InputFiles(faults);
  private final SystemDraft draft = new SystemDraft();
  private Notation notation = Notation.PLAIN;

  private SystemReader(Path file, Overrides overrides) {
    this.file = file;
    this.overrides = overrides;
  }

  /** Reads the file and all that it includes. Bad input gives diagnostics, never an exception. */
  public static ReadResult read(Path file, Overrides overrides) {
    SystemReader reader = new SystemReader(file, overrides);
    return reader.result(
        TaskSource.open(file, Position.wholeFile(file.toString()), false, reader.files));
  }

  /** Reads YAML that is in no file, as if it were in the one named. */
  public static ReadResult read(Path name, String yaml, Overrides overrides) {
    SystemReader reader = new SystemReader(name, overrides);
    return reader.result(
        SystemFile.of(reader.files.yaml(name, yaml, SystemFile.what(false)), false));
  }

  private ReadResult result(@Nullable TaskSource source) {
    SystemSpec system = source == null ? null : read(source);
    boolean valid = !faults.hasErrors();
    return new ReadResult(
        draft,
        valid ? Objects.requireNonNull(system) : null,
        valid || system == null || system.tasks().isEmpty() ? null : system,
        faults.list(),
        files.read(),
        notation.unit() == null ? null : notation.unit().id());
  }

  private @Nullable SystemSpec read(TaskSource source) {
    Fields settings = source.settings();
    notation = notation.withUnit(settings.get("unit", overrides.unit()));
    settings.use(notation);
    draft.name = settings.get("name").nameOr(InputFiles.stem(file));
    Board chip = readBoard(settings, source);
    Board board = draft.board == null ? null : draft.board.value();
    Target replaced = readRtos(settings);
    draft.effort = settings.get("effort", overrides.effort()).number(1, MOST_EFFORT);
    draft.strategy = settings.get("strategy", overrides.strategy()).choice(Strategy.values());
    Value admission = settings.get("admission", overrides.admission());
    draft.admission = admission.choice(Admission.values(), "amc");
    draft.resolution = Quantities.time(settings.get("resolution"), TimeUse.LENGTH);
    draft.origin = settings.origin();
    CostReader.read(settings, board, draft);

    TaskReader reader =
        new TaskReader(board, chip, draft.target, new CriticalityLevels(settings, faults));
    TaskCollector collector = new TaskCollector(reader, files, draft);
    collector.addFile(file, source, notation);
    if (draft.tasks.isEmpty() && draft.hasAllTasks) {
      String remedy =
          source instanceof SystemFile ? "list them under 'tasks'" : "add a row for each";
      faults.error(Code.NO_TASKS, draft.origin.at("tasks"), "this system has no tasks; " + remedy);
    }

    ChainReader.read(settings.get("chains"), draft);

    SystemSpec system = Resolver.resolve(draft, faults);
    if (system != null) {
      new PriorityOrder(system.rtos().target(), faults).check(system, collector.tables, replaced);
    }
    // Later checks depend on the test, and the default need not be the one that was meant.
    return admission.isGiven() && draft.admission == null ? null : system;
  }

  /** Reads the board into the draft, and returns it as it was before any {@code --cores}. */
  private @Nullable Board readBoard(Fields settings, TaskSource source) {
    Value named = settings.get("board", overrides.board());
    Value cores = Value.named("--cores", overrides.cores(), faults);
    Integer count = cores.integer(1, Board.MAX_CORES);
    Board chip = BoardCatalog.find(named, files);
    if (!named.isGiven() && count != null) {
      chip = Board.generic(count);
    } else if (!cores.or(named).isGiven() && source instanceof SystemFile) {
      settings.require("board", "'board: rp2040' or 'board: {cores: 2}'");
    } else if (!cores.or(named).isGiven()) {
      String remedy = "pass --cores or --board, or include it from a system file";
      faults.error(Code.MISSING_KEY, settings.position(), "a table holds tasks only; " + remedy);
    }
    if (!cores.isGiven()) {
      draft.board = named.written(chip);
    } else if (chip != null && count != null) {
      draft.board = cores.written(BoardReader.resize(chip, count, cores));
    }
    return chip;
  }

  /** Reads {@code rtos}, and returns the file's own target if {@code --rtos} replaces it. */
  private @Nullable Target readRtos(Fields system) {
    int failures = faults.failures();
    Value setting = system.get("rtos");
    Fields fields =
        setting.isMapping()
            ? Fields.of(setting, "'rtos'", RTOS_KEYS)
            : new Fields("", Position.NONE, faults);
    Value own = setting.isMapping() ? fields.get("name") : setting;
    Value option = Value.named("--rtos", overrides.rtos(), faults);
    Path templates = overrides.templates();
    if (templates != null && !Files.isDirectory(templates)) {
      Value.named("--templates", templates.toString(), faults)
          .reject(Code.MISSING_FILE, "is not a folder; check the path");
      draft.target = null;
      return null;
    }
    Value name = option.or(own).or(Value.named("rtos", Target.PLAIN_C.name(), faults));
    Target target = TargetCatalog.find(name, templates, files);
    Value tick = fields.get("tick", overrides.tick());
    draft.tick = tick.written(Quantities.tick(tick));
    Value timer = fields.get("timer", overrides.timer());
    draft.timer = timer.written(timer.choice(Timer.values()));
    Value band = fields.get("priorities");
    PriorityBand range = target == null ? TargetReader.WIDEST : target.range();
    draft.priorities = band.isGiven() ? band.written(TargetReader.band(band, range)) : null;
    draft.target = faults.failures() != failures || system.isExcused("rtos") ? null : target;
    boolean isReplaced = option.isGiven() && own.isGiven() && draft.target != null;
    return isReplaced ? TargetCatalog.find(own.raw(), templates, new ArrayList<>()) : null;
  }
}
