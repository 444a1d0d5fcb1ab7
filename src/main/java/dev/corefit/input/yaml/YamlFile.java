package dev.corefit.input.yaml;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Spelling;
import dev.corefit.diagnostic.UserText;
import dev.corefit.input.text.Limits;
import dev.corefit.input.text.SourceText;
import dev.corefit.input.value.Node;
import dev.corefit.input.value.Node.Entry;
import dev.corefit.input.value.Node.Mapping;
import dev.corefit.input.value.Node.Scalar;
import dev.corefit.input.value.Node.Sequence;
import dev.corefit.input.value.NodeBudget;
import dev.corefit.input.value.Notation;
import dev.corefit.input.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds {@link Node}s from SnakeYAML's events, so that each limit is checked before the memory is
 * spent, and no tag can make an object.
 */
final class YamlFile {
  private static final String STANDARD_TAGS = "tag:yaml.org,2002:";
  private static final List<String> HARMLESS_TAGS =
      List.of("str", "int", "float", "bool", "null", "seq", "map", "merge");

  /** An anchor takes about as much memory as this many values. */
  private static final int ANCHOR_COST = 3;

  private final SourceText source;
  private final NodeBudget budget;
  private final Faults faults;
  private final YamlCursor cursor;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();

  private boolean inBrackets;

  private record Anchored(Node node, long weight) {}

  /** Ends the reading of a file after an error that has been reported. */
  private static final class Abandoned extends Exception {}

  private YamlFile(SourceText source, NodeBudget budget, Faults faults) {
    this.source = source;
    this.budget = budget;
    this.faults = faults;
    cursor = new YamlCursor(YamlSyntax.withoutHarmlessTabs(source.text()));
    parser = new ParserImpl(cursor, new LoaderOptions());
  }

  /** Returns the one document of the text, named {@code what} in messages, or reports why not. */
  static @Nullable Value parse(SourceText source, String what, NodeBudget budget, Faults faults) {
    YamlFile file = new YamlFile(source, budget, faults);
    try {
      file.checkCharacters();
      return new Value(what, file.document(), source, Notation.PLAIN, faults);
    } catch (MarkedYAMLException e) {
      YamlSyntax.report(e, file.inBrackets, source, faults);
    } catch (YAMLException | IllegalArgumentException e) {
      // The scanner lets a number format error out for an escape such as "\UFFFFFFFF".
      String message = "this is not valid YAML; check the quotes and backslashes";
      faults.error(Code.YAML_SYNTAX, file.position(file.cursor.getMark()), message);
    } catch (Abandoned e) {
      faults.consequence();
    }
    return null;
  }

  private void checkCharacters() throws Abandoned {
    char[] text = source.text().toCharArray();
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      if ((c < ' ' || c > '~') && !StreamReader.isPrintable(c) && !Character.isSurrogate(c)) {
        String message =
            "YAML does not allow the character " + UserText.codePoint(c) + "; remove it";
        throw abandon(Code.YAML_SYNTAX, source.positionOf(i), message);
      }
    }
  }

  private Node document() throws Abandoned {
    parser.getEvent();
    Node first = null;
    while (parser.checkEvent(Event.ID.DocumentStart)) {
      Mark start = parser.getEvent().getStartMark();
      if (parser.peekEvent() instanceof ScalarEvent scalar && scalar.getValue().isEmpty()) {
        parser.getEvent();
      } else if (first == null) {
        first = node(1);
      } else {
        faults.error(
            Code.SECOND_DOCUMENT,
            position(start),
            "a second YAML document starts here, and a file holds only one; remove the '---', or"
                + " move the rest to a file of its own");
        break;
      }
      parser.getEvent();
    }
    return first != null ? first : new Scalar("", true, 1, 1);
  }

  private Node node(int depth) throws Abandoned {
    Event event = parser.getEvent();
    Mark start = event.getStartMark();
    if (event instanceof AliasEvent alias) {
      return resolve(alias);
    }
    String anchor = ((NodeEvent) event).getAnchor();
    long before = budget.expanded();
    int length = event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0;
    budget.addWritten(anchor == null ? 1 : ANCHOR_COST, 1 + length / 32);
    checkBudget(start);
    int line = start.getLine() + 1;
    int column = start.getColumn() + 1;
    Node node;
    if (event instanceof ScalarEvent scalar) {
      checkTag(scalar.getTag(), start);
      boolean plain = scalar.isPlain() && !(STANDARD_TAGS + "str").equals(scalar.getTag());
      node = new Scalar(scalar.getValue(), plain, line, column);
    } else {
      checkTag(((CollectionStartEvent) event).getTag(), start);
      if (depth > Limits.NESTING) {
        String message = "nesting passes the limit of " + Limits.NESTING + " levels; flatten it";
        throw abandon(Code.LIMIT, position(start), message);
      }
      boolean outer = inBrackets;
      inBrackets = ((CollectionStartEvent) event).isFlow();
      node =
          event.is(Event.ID.SequenceStart)
              ? sequence(depth, line, column)
              : mapping(depth, line, column);
      parser.getEvent();
      inBrackets = outer;
    }
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, budget.expanded() - before));
    }
    return node;
  }

  private Node resolve(AliasEvent alias) throws Abandoned {
    String name = alias.getAnchor();
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      String nearest = Spelling.nearest(name, anchors.keySet().stream().sorted().toList());
      String remedy =
          nearest != null
              ? Spelling.didYouMean("*" + nearest)
              : "mark an earlier value with " + UserText.quote("&" + name);
      String message =
          "the alias " + UserText.quote("*" + name) + " has no finished anchor above it; ";
      throw abandon(Code.UNKNOWN_ALIAS, position(alias.getStartMark()), message + remedy);
    }
    budget.addAlias(anchored.weight());
    checkBudget(alias.getStartMark());
    return anchored.node();
  }

  private Sequence sequence(int depth, int line, int column) throws Abandoned {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    return new Sequence(List.copyOf(items), line, column);
  }

  private Mapping mapping(int depth, int line, int column) throws Abandoned {
    List<Entry> entries = new ArrayList<>();
    Map<String, Scalar> seen = new HashMap<>();
    List<Node> merged = List.of();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node written = node(depth + 1);
      Node value = node(depth + 1);
      if (!(written instanceof Scalar key)) {
        String message = "a key must be a word; put quotes around text that holds { } or [ ]";
        throw abandon(Code.YAML_SYNTAX, position(written), message);
      }
      if (!entries.isEmpty() && rejoinDecimalComma(entries, key, value)) {
        continue;
      }
      Scalar earlier = seen.putIfAbsent(key.text(), key);
      if (earlier != null) {
        faults.error(Code.REPEATED_KEY, position(key), repeated(key, earlier));
      } else if (key.plain() && key.text().equals("<<")) {
        merged = value instanceof Sequence list ? list.items() : List.of(value);
      } else {
        entries.add(new Entry(key, value));
      }
    }
    for (Node each : merged) {
      if (!(each instanceof Mapping other)) {
        String message = "'<<' merges keys and values only; write '<<: *name' or '<<: [*a, *b]'";
        throw abandon(Code.YAML_SYNTAX, position(each), message);
      }
      for (Entry entry : other.entries()) {
        if (seen.putIfAbsent(entry.key().text(), entry.key()) == null) {
          entries.add(entry);
        }
      }
    }
    return new Mapping(List.copyOf(entries), line, column);
  }

  /** Mends <code>{lo: 1,5ms}</code>, which YAML reads as {@code lo: 1} and a key with no value. */
  private static boolean rejoinDecimalComma(List<Entry> entries, Scalar key, Node value) {
    Entry last = entries.get(entries.size() - 1);
    if (value instanceof Scalar nothing
        && nothing.isEmpty()
        && UserText.startsWithDigit(key.text())
        && last.value() instanceof Scalar whole
        && whole.text().length() < 32
        && UserText.startsWithDigit(whole.text())
        && whole.line() == key.line()
        && whole.column() + whole.text().length() + 1 == key.column()) {
      Scalar both = new Scalar(whole.text() + "," + key.text(), true, whole.line(), whole.column());
      entries.set(entries.size() - 1, new Entry(last.key(), both));
      return true;
    }
    return false;
  }

  private static String repeated(Scalar key, Scalar earlier) {
    String remedy =
        switch (key.text()) {
          case "<<" -> "write '<<: [*a, *b]'";
          case "name" -> "keep one, or start a new entry with '- '";
          default -> "keep one";
        };
    String where = " is given twice, here and on line " + earlier.line();
    return "the key " + UserText.quote(key.text()) + where + "; " + remedy;
  }

  private void checkTag(@Nullable String tag, Mark at) throws Abandoned {
    if (tag == null || tag.equals("!")) {
      return;
    }
    String shown = tag.replace(STANDARD_TAGS, "!!");
    if (!shown.startsWith("!!") || !HARMLESS_TAGS.contains(shown.substring(2))) {
      String remedy = "; remove it, or put quotes around text that starts with '!'";
      throw abandon(
          Code.YAML_TAG, position(at), "unknown YAML tag " + UserText.quote(shown) + remedy);
    }
  }

  private void checkBudget(Mark at) throws Abandoned {
    if (budget.exhausted()) {
      throw abandon(Code.LIMIT, position(at), budget.complaint());
    }
  }

  private Abandoned abandon(Code code, Position position, String message) {
    faults.error(code, position, message);
    return new Abandoned();
  }

  private Position position(Mark mark) {
    return source.position(mark.getLine() + 1, mark.getColumn() + 1);
  }

  private Position position(Node node) {
    return source.position(node.line(), node.column());
  }
}
