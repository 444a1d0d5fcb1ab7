package dev.corefit.input.value;

import dev.corefit.diagnostic.BadValue;
import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Source;
import dev.corefit.diagnostic.Spelling;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.input.text.Limits;
import dev.corefit.input.text.SourceText;
import dev.corefit.input.value.Node.Mapping;
import dev.corefit.input.value.Node.Scalar;
import dev.corefit.input.value.Node.Sequence;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value from a YAML file, a cell of a table or an option. Each way of reading it either succeeds,
 * or reports why not and returns null. A value that was left out reads as null without a report.
 *
 * @param key what messages call it
 */
public record Value(String key, Node node, SourceText source, Notation notation, Faults faults)
    implements Source {
  private static final SourceText NOWHERE = new SourceText(Position.NONE.file(), "", 1);

  /** Returns text that came from no file, such as an option's; null is a value left out. */
  public static Value named(String key, @Nullable String text, Faults faults) {
    Node node = text == null ? new Node.Absent(0, 0) : new Scalar(text, false, 0, 0);
    return new Value(key, node, NOWHERE, Notation.PLAIN, faults);
  }

  public boolean isGiven() {
    return !(node instanceof Node.Absent);
  }

  /** Returns this value if it is given, or else the other. */
  public Value or(Value other) {
    return isGiven() ? this : other;
  }

  /** Returns what was read from this value, with its source; null for null. */
  public <T> @Nullable Written<T> written(@Nullable T read) {
    return read == null ? null : new Written<>(read, this);
  }

  @Override
  public Position position() {
    return source.position(node.line(), node.column());
  }

  @Override
  public String describe() {
    return raw().isEmpty() ? key : key + " " + UserText.quote(raw());
  }

  @Override
  public Value item(int index) {
    return node instanceof Sequence list ? child(key, list.items().get(index)) : this;
  }

  public Value child(String name, Node child) {
    return new Value(name, child, source, notation, faults);
  }

  /** Returns the value under one key of a mapping, whatever its other keys are. */
  public Value member(String name) {
    for (Node.Entry entry : entries()) {
      if (entry.key().text().equals(name)) {
        return child(name, entry.value());
      }
    }
    return named(name, null, faults);
  }

  /** Returns a piece of this value's text, at the same position. */
  public Value part(String text) {
    return child(key, new Scalar(text, false, node.line(), node.column()));
  }

  public Value with(Notation other) {
    return new Value(key, node, source, other, faults);
  }

  public boolean isMapping() {
    return node instanceof Mapping;
  }

  public boolean isList() {
    return node instanceof Sequence;
  }

  /** Returns whether nothing stands after its key, or it is left out. */
  public boolean isEmpty() {
    return !isGiven() || (node instanceof Scalar scalar && scalar.isEmpty());
  }

  public void reject(Code code, String complaint, Object... arguments) {
    faults.reject(this, code, complaint, arguments);
  }

  public void warn(Code code, String complaint, Object... arguments) {
    faults.warn(this, code, complaint, arguments);
  }

  /** Returns the text unchecked, for a look at it; empty for anything but one value. */
  public String raw() {
    return node instanceof Scalar scalar ? scalar.text() : "";
  }

  /** Returns the text exactly as written, as a path needs it. */
  public @Nullable String verbatim() {
    if (isList() || isMapping()) {
      String found = isList() ? "a list" : "keys and values";
      reject(Code.WRONG_TYPE, "takes one value, not %s; if it is text, put it in quotes", found);
    } else if (raw().length() > Limits.VALUE_LENGTH) {
      reject(Code.LIMIT, "passes the limit of %s characters; shorten it", Limits.VALUE_LENGTH);
    } else if (!UserText.clean(raw()).isEmpty()) {
      return raw();
    } else if (isGiven()) {
      reject(Code.MISSING_VALUE, "has no value; give one");
    }
    return null;
  }

  /** Returns the text, cleaned and not empty. */
  public @Nullable String text() {
    String text = verbatim();
    return text == null ? null : UserText.clean(text);
  }

  /** Returns text that is fit to be shown on one line. */
  public @Nullable String name() {
    String text = text();
    for (int i = 0; text != null && i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      if (UserText.isUnprintable(text.codePointAt(i))) {
        String character = UserText.codePoint(text.codePointAt(i));
        reject(Code.BAD_NAME, "holds the unprintable character %s; remove it", character);
        return null;
      }
    }
    return text;
  }

  public String nameOr(String fallback) {
    return Objects.requireNonNullElse(name(), fallback);
  }

  /** Returns the one of the lower-case words that the text is, in any case. */
  public @Nullable String choice(List<String> words) {
    String text = text();
    if (text == null || words.contains(word(text))) {
      return text == null ? null : word(text);
    }
    String nearest = Spelling.nearest(text, words);
    String hint = nearest == null ? "use one of them" : Spelling.didYouMean(nearest);
    reject(Code.UNKNOWN_VALUE, "is not %s; %s", Words.oneOf(words), hint);
    return null;
  }

  /** Returns the constant that the text names. The aliases are other words for the first. */
  public <E extends Enum<E>> @Nullable E choice(E[] constants, String... aliases) {
    List<String> words = new ArrayList<>();
    for (E constant : constants) {
      words.add(word(constant.name()));
    }
    words.addAll(List.of(aliases));
    int index = words.indexOf(choice(words));
    return index < 0 ? null : constants[index < constants.length ? index : 0];
  }

  private static String word(String text) {
    return text.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isTrue() {
    return flagOr(false);
  }

  /** Reads true or false, in any usual spelling. The fallback also stands in after an error. */
  public boolean flagOr(boolean fallback) {
    Boolean flag = asFlag();
    if (flag == null && text() != null) {
      reject(Code.UNKNOWN_VALUE, "is not true or false; use one of them, or yes or no");
    }
    return flag == null ? fallback : flag;
  }

  /** Returns the truth value that the text spells, or null without a report. */
  public @Nullable Boolean asFlag() {
    return switch (UserText.clean(raw()).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "on", "1" -> true;
      case "false", "no", "n", "off", "0" -> false;
      default -> null;
    };
  }

  @Nullable Quantity quantity() {
    String text = text();
    try {
      return text == null ? null : Quantity.parse(text, notation.mark());
    } catch (BadValue fault) {
      faults.reject(this, fault);
      return null;
    }
  }

  /** Returns a whole number from {@code min} to {@code max}. */
  public @Nullable Long number(long min, long max) {
    Quantity quantity = quantity();
    if (quantity == null) {
      return null;
    }
    BigDecimal number = quantity.number();
    if (!quantity.isBare() || number.stripTrailingZeros().scale() > 0) {
      reject(Code.BAD_NUMBER, "is not a whole number; write digits only");
      return null;
    }
    if (number.compareTo(BigDecimal.valueOf(min)) < 0
        || number.compareTo(BigDecimal.valueOf(max)) > 0) {
      reject(Code.OUT_OF_RANGE, "is out of range; give a number from %s to %s", min, max);
      return null;
    }
    return number.longValueExact();
  }

  public @Nullable Integer integer(int min, int max) {
    Long number = number(min, max);
    return number == null ? null : number.intValue();
  }

  public int integerOr(int fallback, int min, int max) {
    return Objects.requireNonNullElse(integer(min, max), fallback);
  }

  /** Returns the items of a list. One value counts as a list of one, and none as an empty list. */
  public List<Value> items() {
    if (node instanceof Sequence list) {
      return list.items().stream().map(item -> child(key, item)).toList();
    }
    return isEmpty() ? List.of() : List.of(this);
  }

  /** Returns the entries of a mapping; none for anything else. */
  public List<Node.Entry> entries() {
    return node instanceof Mapping mapping ? mapping.entries() : List.of();
  }
}
