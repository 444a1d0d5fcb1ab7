package dev.corefit.input.value;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Origin;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Spelling;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Words;
import dev.corefit.input.text.Limits;
import dev.corefit.input.value.Node.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a YAML mapping or a CSV row, by key. */
public final class Fields {
  /** As a known key, it admits every key that starts with {@code x-}: a place for anchors. */
  public static final String EXTENSIONS = "x-";

  private final String what;
  private final Position position;
  private final Faults faults;
  private final Map<String, Value> values = new LinkedHashMap<>();
  private final List<String> excused = new ArrayList<>();

  /** Starts with no values. In messages the whole is {@code what}, such as {@code a task}. */
  public Fields(String what, Position position, Faults faults) {
    this.what = what;
    this.position = position;
    this.faults = faults;
  }

  /**
   * Returns the values of a mapping, and reports its unknown keys. A misspelt key is then read as
   * the key that was meant, so that its absence causes no further errors. Anything but a mapping is
   * an error, unless it is left out, and has no values.
   */
  public static Fields of(Value value, String what, List<String> known) {
    Fields fields = new Fields(what, value.position(), value.faults());
    if (!value.isMapping()) {
      if (value.isGiven()) {
        value.reject(Code.WRONG_TYPE, "must be written as 'key: value' pairs; " + keysOf(known));
      }
      fields.excused.addAll(known);
    }
    List<Node.Entry> unknown = new ArrayList<>();
    for (Node.Entry entry : value.entries()) {
      String key = entry.key().text();
      if (!known.contains(key.startsWith(EXTENSIONS) ? EXTENSIONS : key)) {
        unknown.add(entry);
      } else if (!key.startsWith(EXTENSIONS)) {
        fields.put(key, value.child(key, entry.value()));
      }
    }
    for (Node.Entry entry : unknown) {
      fields.unknown(value.child("key", entry.key()), entry.value(), known);
    }
    return fields;
  }

  private void unknown(Value at, Node node, List<String> known) {
    if (faults.isFull()) {
      faults.consequence();
      return;
    }
    String key = at.raw();
    String remedy = keysOf(known);
    int colon = key.indexOf(':');
    KeyHint hint = KeyHint.of(key, known);
    String nearest = Spelling.nearest(key, known);
    if (colon > 0 && known.contains(key.substring(0, colon))) {
      excuse(key.substring(0, colon));
      remedy = "put a space after the colon";
    } else if (hint != null) {
      excuse(hint.key());
      remedy = hint.remedy();
    } else if (nearest != null && !nearest.equals(EXTENSIONS)) {
      remedy = Spelling.didYouMean(nearest);
      if (!values.containsKey(nearest)) {
        put(nearest, at.child(nearest, node));
      }
    }
    String message = "unknown key %s in %s; %s";
    faults.error(Code.UNKNOWN_KEY, at.position(), message, UserText.quote(key), what, remedy);
  }

  private static String keysOf(List<String> known) {
    List<String> keys = new ArrayList<>(known);
    String anchors = keys.remove(EXTENSIONS) ? "; a key for anchors must start with 'x-'" : "";
    return "it takes " + Words.allOf(keys) + anchors;
  }

  /** Adds a value, unless it is YAML's null, which leaves out any key but a name. */
  public void put(String key, Value value) {
    if (key.equals("name") || !(value.node() instanceof Scalar scalar && scalar.isNull())) {
      values.put(key, value);
    }
  }

  /** Notes that an error already listed explains why a key is missing. */
  public void excuse(String key) {
    excused.add(key);
  }

  public boolean isExcused(String key) {
    return excused.contains(key);
  }

  /** Reads the numbers of every value in another notation from now on. */
  public void use(Notation notation) {
    values.replaceAll((key, value) -> value.with(notation));
  }

  /** Does the same for one value, if it is there. */
  public void use(String key, Notation notation) {
    values.replace(key, get(key).with(notation));
  }

  public void remove(String key) {
    values.remove(key);
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** Returns a value, which may be one that is left out. */
  public Value get(String key) {
    Value value = values.get(key);
    return value != null ? value : Value.named(key, null, faults);
  }

  /** Returns the text of the option {@code --key}, if there is any, or else the key's value. */
  public Value get(String key, @Nullable String option) {
    return Value.named("--" + key, option, faults).or(get(key));
  }

  /** Returns a value, and reports it if it is missing, with an example of one. */
  public Value require(String key, String example) {
    if (!has(key) && isExcused(key)) {
      faults.consequence();
    } else if (!has(key)) {
      faults.error(
          Code.MISSING_KEY, position, "%s needs '%s'; add it, such as %s", what, key, example);
    }
    return get(key);
  }

  /** Returns the values of a section that may be left out, or left empty. */
  public Fields section(String key, List<String> known) {
    return of(
        get(key).isEmpty() ? Value.named(key, null, faults) : get(key), "'" + key + "'", known);
  }

  /** Returns whether {@code format}, if given, is the one that this version reads. */
  public boolean hasKnownFormat() {
    boolean known = get("format").integerOr(1, 1, Integer.MAX_VALUE) == 1;
    if (!known) {
      String complaint = "is newer than this corefit, which reads format 1; upgrade";
      get("format").reject(Code.UNKNOWN_FORMAT, complaint);
    }
    return known;
  }

  public Position position() {
    return position;
  }

  /** Returns the position of each value, in a map that the caller may add to. */
  public Map<String, Position> positions() {
    Map<String, Position> positions = new HashMap<>();
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      positions.put(entry.getKey(), entry.getValue().position());
    }
    return positions;
  }

  public Origin origin() {
    return new Origin(position, positions());
  }

  /** Advice for another word for a known {@code key}, or for one that belongs inside it. */
  private record KeyHint(String key, String remedy) {
    static @Nullable KeyHint of(String unknown, List<String> known) {
      KeyHint hint =
          switch (UserText.fold(unknown)) {
            case "wcetlo", "wcethi" -> new KeyHint("wcet", "write 'wcet: {lo: 1ms, hi: 2ms}'");
            case "budget", "execution", "executiontime", "cost" -> synonym("wcet");
            case "rate", "frequency", "interval" -> synonym("period");
            case "affinity", "cpu", "cpus" -> synonym("cores");
            case "function" -> synonym("entry");
            case "stacksize" -> synonym("stack");
            case "prio" -> synonym("priority");
            case "crit", "level" -> synonym("criticality");
            case "path" -> synonym("file");
            case "version" -> synonym("format");
            case "low" -> synonym("lo");
            case "high" -> synonym("hi");
            case "target", "os" -> synonym("rtos");
            case "tick", "timer", "priorities" ->
                new KeyHint("rtos", "write it inside 'rtos: {name: ..., " + unknown + ": ...}'");
            case "cores", "clock" ->
                new KeyHint("board", "write it inside 'board: {" + unknown + ": ...}'");
            case "contextswitch" -> new KeyHint("overheads", "write it inside 'overheads: {...}'");
            case "resources", "mutexes", "locks" ->
                new KeyHint("tasks", "name each resource only in the 'uses' of its tasks");
            case "times", "number" -> synonym("count");
            case "time", "duration", "wcet" -> synonym("length");
            case "latency", "latencies", "deadline", "limit" ->
                known.contains("chains")
                    ? synonym("chains")
                    : new KeyHint("reaction", "give a chain's limits as 'reaction' and 'age'");
            case "pipelines", "flows", "dependencies" -> synonym("chains");
            case "skip", "period", "divider" ->
                new KeyHint("every", "write 'every: 4' to keep one release in four");
            default -> null;
          };
      if (hint != null && known.contains(hint.key())) {
        return hint;
      }
      boolean mayBeOne = known.contains("uses") && unknown.length() <= Limits.VALUE_LENGTH;
      Topic topic = mayBeOne ? Topic.of(words(unknown), false) : null;
      return topic == null ? null : new KeyHint(topic.key(), topic.remedy());
    }

    private static String words(String key) {
      return key.replaceAll("[-_]|(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    private static KeyHint synonym(String key) {
      return new KeyHint(key, Spelling.didYouMean(key));
    }
  }
}
