package dev.corefit.input.table;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.UserText;
import dev.corefit.input.value.Node;
import dev.corefit.input.value.Repeated;
import dev.corefit.input.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads a cell such as {@code spi: 150us x2; state: 20us} or {@code {spi: {length: 150us, count:
 * 2}}} into what YAML would give. Every part has the position of the cell.
 */
final class PairsCell {
  /** Resources, and within each a length and a count. */
  private static final int DEEPEST = 2;

  private PairsCell() {}

  /** Returns the cell's keys and values, or the cell as it is if it holds none. */
  static Value read(Value cell, String text) {
    return cell.child(cell.key(), node(cell, text, DEEPEST));
  }

  /** Returns the lengths in a value that {@link #read} gave, without the counts. */
  static List<Value> lengths(Value value) {
    if (value.key().equals("in_hi_mode")) {
      Value wcet = value.member("wcet").or(value.member("wcet_on"));
      return wcet.isGiven() ? lengths(wcet) : List.of();
    }
    if (!value.isMapping()) {
      return List.of(Repeated.of(value).length());
    }
    List<Value> lengths = new ArrayList<>();
    for (Node.Entry entry : value.entries()) {
      if (!entry.key().text().equals("count")) {
        lengths.addAll(lengths(value.child(value.key(), entry.value())));
      }
    }
    return lengths;
  }

  /** Returns whether a cell holds a name, a colon and then a number. */
  static boolean isOneSection(String text) {
    int colon = colon(text);
    return colon > 0
        && !UserText.startsWithDigit(text)
        && UserText.startsWithDigit(UserText.clean(text.substring(colon + 1)));
  }

  private static Node node(Value cell, String text, int depth) {
    boolean isBraced = text.startsWith("{") && text.endsWith("}");
    List<String> pairs = pieces(isBraced ? text.substring(1, text.length() - 1) : text);
    if (depth == 0
        || text.startsWith("[")
        || (!isBraced && colon(text) < 0)
        || (pairs.isEmpty() && !isBraced)) {
      return scalar(cell, text);
    }
    List<Node.Entry> entries = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (String pair : pairs) {
      int colon = colon(pair);
      Node.Scalar key = scalar(cell, colon < 0 ? pair : pair.substring(0, colon));
      String rest = colon < 0 ? "" : UserText.clean(pair.substring(colon + 1));
      if (key.text().contains("{") || key.text().contains("}")) {
        return scalar(cell, text);
      }
      if (keys.add(key.text())) {
        // Without braces, a second colon means that a separator is missing.
        entries.add(new Node.Entry(key, node(cell, rest, rest.startsWith("{") ? depth - 1 : 0)));
      } else {
        cell.part(key.text()).reject(Code.REPEATED_KEY, "is given twice; keep one");
      }
    }
    return new Node.Mapping(entries, cell.node().line(), cell.node().column());
  }

  private static int colon(String pair) {
    return pair.replace('=', ':').indexOf(':');
  }

  /** Splits at separators outside braces. A comma between digits belongs to a number. */
  private static List<String> pieces(String text) {
    StringBuilder marked = new StringBuilder(text);
    int open = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      boolean inNumber =
          c == ','
              && i > 0
              && i + 1 < text.length()
              && UserText.isDigit(text.charAt(i - 1))
              && UserText.isDigit(text.charAt(i + 1));
      if (open == 0 && !inNumber && ",;|\n".indexOf(c) >= 0) {
        marked.setCharAt(i, '\0');
      }
    }
    return UserText.split(marked.toString(), "\0");
  }

  private static Node.Scalar scalar(Value cell, String written) {
    String text = UserText.clean(written);
    boolean isQuoted =
        text.length() >= 2
            && "\"'".indexOf(text.charAt(0)) >= 0
            && text.endsWith(text.substring(0, 1));
    String inner = isQuoted ? text.substring(1, text.length() - 1) : text;
    return new Node.Scalar(inner, text.isEmpty(), cell.node().line(), cell.node().column());
  }
}
