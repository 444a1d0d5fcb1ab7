package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Source;
import dev.corefit.diagnostic.Spelling;
import dev.corefit.diagnostic.UserText;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.model.CNames;
import dev.corefit.resolve.TaskResolver.PendingTask;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that tasks stay distinct, by name and in C, and that the names they refer to exist. */
final class TaskNames {
  /**
   * For each macro suffix that ends in another, the extra words and the whole suffix. Task {@code
   * a} and task {@code a_virtual} would both define {@code COREFIT_TASK_A_VIRTUAL_DEADLINE_NS}.
   */
  private static final Map<String, String> OVERLAPS = overlaps();

  /** Bounds the search for nearest names, of which each compares with every task. */
  static final long MOST_COMPARISONS = 100_000;

  private final List<PendingTask> tasks;
  private final boolean hasAllTasks;
  private final Faults faults;
  private final Map<String, Integer> indexes = new LinkedHashMap<>();
  private final Map<String, PendingTask> byMacro = new LinkedHashMap<>();
  private final Map<String, PendingTask> byDefaultEntry = new HashMap<>();
  private long comparisons;

  /** Runs the checks, and fills in each task's {@code same_core_as} and {@code apart_from}. */
  TaskNames(List<PendingTask> tasks, boolean hasAllTasks, Faults faults) {
    this.tasks = tasks;
    this.hasAllTasks = hasAllTasks;
    this.faults = faults;
    for (int i = 0; i < tasks.size(); i++) {
      Written<String> name = tasks.get(i).draft.name;
      if (name != null) {
        add(name.value(), i);
      }
    }
    for (Map.Entry<String, PendingTask> entry : byMacro.entrySet()) {
      for (Map.Entry<String, String> overlap : OVERLAPS.entrySet()) {
        String macro = entry.getKey();
        if (macro.endsWith(overlap.getKey())) {
          String stem = macro.substring(0, macro.length() - overlap.getKey().length());
          PendingTask shorter = byMacro.get(stem);
          if (shorter != null) {
            macroClash(shorter, entry.getValue(), stem + overlap.getValue());
          }
        }
      }
    }
    for (PendingTask task : tasks) {
      int failures = faults.failures();
      task.sameCoreAs = others(task.draft, task.draft.sameCoreAs, true);
      task.apartFrom = others(task.draft, task.draft.apartFrom, false);
      task.failed |= faults.failures() != failures;
    }
  }

  int indexOf(String name) {
    return Objects.requireNonNull(indexes.get(name));
  }

  /** Returns the task that an item of a list names, or reports that there is none. */
  @Nullable TaskDraft find(String name, Source item) {
    Integer index = indexes.get(name);
    if (index == null && !name.isEmpty() && hasAllTasks) {
      faults.reject(item, Code.UNKNOWN_TASK, "is not a task of this system; " + remedy(name));
    }
    return index == null ? null : tasks.get(index).draft;
  }

  private void add(String name, int index) {
    PendingTask task = tasks.get(index);
    Integer namesake = indexes.putIfAbsent(name, index);
    if (namesake != null) {
      clash(Code.REPEATED_NAME, tasks.get(namesake), task, "have the same name; rename one");
      return;
    }
    String macro = CNames.macro(name);
    PendingTask earlier = byMacro.putIfAbsent(macro, task);
    if (earlier != null) {
      macroClash(earlier, task, macro + "_CORE");
    } else if (task.draft.entry == null && !task.draft.external) {
      String entry = EntryNames.defaultFor(name);
      earlier = byDefaultEntry.putIfAbsent(entry, task);
      if (earlier != null) {
        String both = "would both run the function " + UserText.quote(entry);
        clash(Code.ENTRY_COLLISION, earlier, task, both + "; give one an 'entry'");
      }
    }
  }

  /** Returns the other tasks that a list names, each once. An empty name could not be read. */
  private List<String> others(
      TaskDraft task, @Nullable Written<List<String>> list, boolean mayNameItself) {
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; list != null && i < list.value().size(); i++) {
      String name = list.value().get(i);
      if (task.name != null && name.equals(task.name.value())) {
        if (!mayNameItself) {
          String complaint = "is the task itself; name the other task";
          faults.reject(list.source().item(i), Code.APART_FROM_ITSELF, complaint);
        }
      } else if (find(name, list.source().item(i)) != null) {
        names.add(name);
      }
    }
    return List.copyOf(names);
  }

  private String remedy(String name) {
    comparisons += indexes.size();
    String nearest =
        comparisons > MOST_COMPARISONS ? null : Spelling.nearest(name, indexes.keySet());
    return nearest == null ? "add it, or remove the name" : Spelling.didYouMean(nearest);
  }

  private void macroClash(PendingTask first, PendingTask second, String macro) {
    String both = "would both define the macro " + UserText.quote("COREFIT_TASK_" + macro);
    clash(Code.MACRO_COLLISION, first, second, both + "; rename one");
  }

  /** Blames the task of the file that is included more deeply, or else the second. */
  private void clash(Code code, PendingTask first, PendingTask second, String complaint) {
    PendingTask blamed = first.depth > second.depth ? first : second;
    TaskDraft other = first.depth > second.depth ? second.draft : first.draft;
    blamed.failed = true;
    String both =
        blamed.draft.title() + " and " + other.title() + Words.at(other.origin.at("name"));
    faults.error(code, blamed.draft.origin.at("name"), both + " " + complaint);
  }

  private static Map<String, String> overlaps() {
    Map<String, String> overlaps = new LinkedHashMap<>();
    for (String longer : CNames.MACRO_SUFFIXES) {
      for (String shorter : CNames.MACRO_SUFFIXES) {
        if (longer.length() > shorter.length() && longer.endsWith(shorter)) {
          overlaps.putIfAbsent(longer.substring(0, longer.length() - shorter.length()), longer);
        }
      }
    }
    return overlaps;
  }
}
