package dev.corefit.baseline;

import dev.corefit.diagnostic.Words;
import dev.corefit.math.Times;
import dev.corefit.model.Section;
import dev.corefit.model.Suspension;
import dev.corefit.model.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a lock records of a task besides its load: the keys by which it waits or keeps others
 * waiting.
 *
 * @param uses sorted by resource
 */
public record Sharing(
    List<Section> uses, boolean preemptive, Suspension suspension, boolean external) {
  public static final Sharing NONE = new Sharing(List.of(), true, Suspension.NONE, false);

  /** A change that can fail a core: its key, its resource if it has one, and a clause on it. */
  record Difference(String key, @Nullable String resource, String text) {}

  public Sharing {
    uses = uses.stream().sorted(Comparator.comparing(Section::resource)).toList();
  }

  static Sharing of(Task task) {
    return new Sharing(task.uses(), task.preemptive(), task.suspension(), task.external());
  }

  /**
   * Lists what is longer or more frequent than it was, and each flag that has changed either way.
   */
  List<Difference> since(Sharing then) {
    List<Difference> all = new ArrayList<>();
    for (Section use : uses) {
      for (String text : since(then, use)) {
        all.add(new Difference("uses", use.resource(), text));
      }
    }
    for (String text : since(then.suspension)) {
      all.add(new Difference("suspension", null, text));
    }
    if (preemptive != then.preemptive) {
      String text = "it has become " + (preemptive ? "preemptive" : "non-preemptive");
      all.add(new Difference("preemptive", null, text));
    }
    if (external != then.external) {
      String text = "it has " + (external ? "become" : "ceased to be") + " external";
      all.add(new Difference("external", null, text));
    }
    return all;
  }

  private static List<String> since(Sharing then, Section now) {
    String resource = Words.quoted(now.resource());
    for (Section old : then.uses) {
      if (old.resource().equals(now.resource())) {
        List<String> parts = new ArrayList<>();
        Growth.addRise(parts, "section on " + resource, old.length(), now.length());
        addCount(parts, "sections on " + resource, old.count(), now.count());
        return parts;
      }
    }
    return List.of("it has begun to use " + resource + " for " + Times.format(now.length()));
  }

  private List<String> since(Suspension old) {
    if (old.count() == 0 && suspension.count() > 0) {
      return List.of("it has begun to sleep for " + Times.format(suspension.length()));
    }
    List<String> parts = new ArrayList<>();
    Growth.addRise(parts, "suspension", old.length(), suspension.length());
    addCount(parts, "sleeps", old.count(), suspension.count());
    return parts;
  }

  private static void addCount(List<String> parts, String what, int then, int now) {
    if (now > then) {
      parts.add("its count of " + what + " has risen (" + then + " to " + now + ")");
    }
  }
}
