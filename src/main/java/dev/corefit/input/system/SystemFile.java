package dev.corefit.input.system;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Words;
import dev.corefit.input.value.Fields;
import dev.corefit.input.value.Node;
import dev.corefit.input.value.Notation;
import dev.corefit.input.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A system file in YAML, or one that is included. */
public record SystemFile(Fields settings) implements TaskSource {
  public static final List<String> KEYS =
      Words.list(
          "format name board rtos strategy admission effort unit resolution criticality_levels"
              + " overheads interrupts include tasks chains "
              + Fields.EXTENSIONS);

  /** Those that an included file may hold too. */
  private static final List<String> INCLUDED_KEYS = Words.list("format name unit include tasks");

  /** Returns what messages call the file. */
  static String what(boolean included) {
    return included ? "an included file" : "a system file";
  }

  /** Returns null if nothing more can be read from the document, or there is none. */
  static @Nullable SystemFile of(@Nullable Value document, boolean included) {
    String what = what(included);
    if (document == null) {
      return null;
    }
    if (!document.isMapping()) {
      refuse(document, what, included ? "'tasks'" : "'board' and 'tasks'");
      return null;
    }
    // The other keys of a newer format would only be so many unknown ones.
    Fields first = new Fields(what, document.position(), document.faults());
    first.put("format", document.member("format"));
    if (!first.hasKnownFormat()) {
      return null;
    }
    for (Node.Entry entry : document.entries()) {
      Node.Scalar key = entry.key();
      if (included && KEYS.contains(key.text()) && !INCLUDED_KEYS.contains(key.text())) {
        String complaint =
            "cannot stand in an included file, which may only add tasks; move it to the system file";
        document.child("key", key).reject(Code.NOT_IN_INCLUDE, complaint);
      }
    }
    return new SystemFile(Fields.of(document, what, KEYS));
  }

  private static void refuse(Value document, String what, String needs) {
    Faults faults = document.faults();
    if (document.isEmpty()) {
      faults.error(
          Code.NO_TASKS, document.position(), "this file is empty; %s needs %s", what, needs);
    } else {
      String remedy =
          document.isList() ? "put the line 'tasks:' above it" : "a table's name must end in .csv";
      String message = "%s holds keys such as %s, and this does not; %s";
      faults.error(Code.WRONG_TYPE, document.position(), message, what, needs, remedy);
    }
  }

  @Override
  public void addTasks(Notation notation, TaskCollector collector) {
    Value tasks = settings.get("tasks");
    if (tasks.isMapping()) {
      tasks.reject(Code.WRONG_TYPE, "takes a list; start each task with '- name: ...'");
      collector.missTasks();
      return;
    }
    List<Value> items = tasks.items();
    for (int i = 0; i < items.size() && collector.hasRoom(); i++) {
      int failures = tasks.faults().failures();
      Value item = tasks.child("a task", items.get(i).node());
      collector.add(Fields.of(item, "a task", TaskReader.KEYS), failures);
    }
  }
}
