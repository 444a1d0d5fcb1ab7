package dev.corefit.input.table;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Spelling;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Words;
import dev.corefit.input.value.Topic;
import dev.corefit.input.value.Unit;
import dev.corefit.input.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges a heading that names no column: one whose loss could change the verdict is an error. */
final class StrayColumns {
  private static final String TO_IGNORE = "start the heading with # to mark it as a comment";

  /** Columns that are near a known one in spelling, and safe to leave out. */
  private static final List<String> HARMLESS =
      Words.list(
          "chase phrase phases bcet acet wcrt bcrt met date code score slack state rank case user users used internal externalid");

  /** Words that make a heading a remark on a figure, rather than the figure. */
  private static final List<String> REMARKS =
      Words.list(
          "load usage utilization utilisation share source note notes comment comments owner"
              + " measured average avg mean typical best response margin slack miss misses met");

  /** Words that make a heading name a category, as {@code Deadline type} does. */
  private static final List<String> SORTS =
      Words.list("type kind class category policy reason rationale status");

  private StrayColumns() {}

  /** Warns that a column with a known heading is left out. */
  static void notRead(Value heading, String reason) {
    heading.warn(Code.UNKNOWN_COLUMN, "is not read, since " + reason + "; " + TO_IGNORE);
  }

  /** Returns the column whose heading this one misspells, or null. */
  static @Nullable Column misspelt(Heading heading) {
    String key = heading.key();
    if (HARMLESS.contains(key) || key.length() < 3 || heading.unit() == Unit.PERCENT) {
      return null;
    }
    for (int distance = 1; distance <= 2; distance++) {
      for (Column column : Column.values()) {
        for (String known : column.headings()) {
          // Two slips are allowed only from a long main heading; from others they give real words.
          boolean comparable =
              distance == 1
                  ? known.length() >= 4
                  : known.length() >= 6 && known.equals(UserText.fold(column.key()));
          if (comparable && Spelling.areWithin(distance, key, known)) {
            return column;
          }
        }
      }
    }
    return null;
  }

  /** Reports a column, given the keys that others hold, and returns what it may be meant for. */
  static @Nullable Column report(Value cell, Heading heading, Set<String> present) {
    // First, as 'Non-preemptive' looks like a column whose cells mean the opposite.
    boolean mayBeARemark = heading.unit() == Unit.PERCENT || heading.hasAny(REMARKS);
    Topic hint = Topic.of(String.join(" ", heading.words()), mayBeARemark);
    if (hint != null && hint.changesVerdict()) {
      String complaint = "is not read, but what it speaks of changes the verdict; %s, and then ";
      cell.reject(Code.MISSPELT_COLUMN, complaint + TO_IGNORE, hint.remedy());
      return null;
    }
    Column misspelt = misspelt(heading);
    Column meant = misspelt != null ? misspelt : mentioned(heading, present);
    if (meant == null) {
      String other = hint == null ? "" : hint.remedy() + ", or ";
      cell.warn(Code.UNKNOWN_COLUMN, "is unknown and is not read; " + other + TO_IGNORE);
      return null;
    }
    String complaint;
    if (misspelt != null) {
      complaint = "is unknown; " + Spelling.didYouMean(misspelt.key()) + " If not, ";
    } else {
      String units = meant.use() == null ? "" : " (with a unit of " + meant.use().units() + ")";
      complaint =
          "is unknown, but looks like '%s', which changes the verdict; rename it%s, or "
              .formatted(meant.key(), units);
    }
    cell.reject(Code.MISSPELT_COLUMN, complaint + TO_IGNORE);
    return meant;
  }

  /** Returns a column that the heading speaks of and the table lacks, or null. */
  private static @Nullable Column mentioned(Heading heading, Set<String> present) {
    List<String> words = heading.words();
    if (heading.hasAny(REMARKS)) {
      return null;
    }
    List<Column> found = new ArrayList<>();
    for (String word : words) {
      Column column = word.length() < 3 || word.equals("level") ? null : Column.named(word);
      // Past the first, only a time counts: "period jitter" is a jitter, "WCET per core" no core.
      if (column != null && changesVerdict(column) && (found.isEmpty() || column.use() != null)) {
        found.add(column == Column.WCET ? wcetAtLevel(words) : column);
      }
    }
    if (found.isEmpty() && words.contains("hi")) {
      found.add(wcetAtLevel(words));
    }
    for (Column column : found) {
      boolean sortOfFigure = !column.key().equals("criticality") && heading.hasAny(SORTS);
      boolean load = column == Column.CORES && heading.unit() == Unit.PERCENT;
      if (!sortOfFigure && !load && !present.contains(column.key())) {
        return column;
      }
    }
    return null;
  }

  private static Column wcetAtLevel(List<String> words) {
    Column found = Column.WCET;
    for (String word : words) {
      Column level = Column.named("wcet" + word);
      found = level != null ? level : found;
    }
    return found;
  }

  private static boolean changesVerdict(Column column) {
    return switch (column) {
      case NAME, ID, STACK, RELEASE, ENTRY, FUNCTION, OFFSET, PHASE -> false;
      // In a longer heading, such as 'External ID', the word means something else.
      case EXTERNAL -> false;
      default -> true;
    };
  }
}
