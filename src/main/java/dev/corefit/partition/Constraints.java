package dev.corefit.partition;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Diagnostic;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.model.Pins;
import dev.corefit.model.Section;
import dev.corefit.model.SystemSpec;
import dev.corefit.model.Task;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Finds placement constraints that contradict each other. */
public final class Constraints {
  /** What makes tasks share a core, where it is written, and how to do without it. */
  private record Tie(String what, Position position, String remedy) {}

  private final SystemSpec system;
  private final Pins pins;
  private final List<Task> tasks;
  private final Groups groups;

  /** For each group, the cores that all its tasks may use, and the task that narrowed them last. */
  private final long[] cores;

  private final int[] narrowedBy;
  private final List<Diagnostic> faults = new ArrayList<>();

  private Constraints(SystemSpec system, Pins pins) {
    this.pins = pins;
    this.system = system;
    this.tasks = system.tasks();
    this.groups = new Groups(system);
    this.cores = new long[groups.count()];
    this.narrowedBy = new int[groups.count()];
  }

  /** Returns an error for each contradiction, naming both its sides. */
  public static List<Diagnostic> contradictions(SystemSpec system, Pins pins) {
    if ((system.board().smp() || !system.hasResources())
        && system.tasks().stream()
            .allMatch(task -> task.sameCoreAs().isEmpty() && task.apartFrom().isEmpty())) {
      return List.of();
    }
    Constraints constraints = new Constraints(system, pins);
    for (int group = 0; group < constraints.groups.count(); group++) {
      constraints.checkSharedCore(group);
    }
    Set<List<Integer>> seen = new HashSet<>();
    for (int task = 0; task < system.tasks().size(); task++) {
      for (int other : constraints.groups.apartFrom(task)) {
        if (seen.add(List.of(Math.min(task, other), Math.max(task, other)))) {
          constraints.checkApart(task, other);
        }
      }
    }
    return constraints.faults;
  }

  private void checkSharedCore(int group) {
    List<Integer> members = groups.members(group);
    cores[group] = -1L;
    for (int i = 0; i < members.size() && cores[group] != 0; i++) {
      int task = members.get(i);
      long left = cores[group] & usable(task);
      if (left == 0 && i > 0) {
        reportNoSharedCore(members.subList(0, i), task);
      }
      narrowedBy[group] = left == cores[group] ? narrowedBy[group] : task;
      cores[group] = left;
    }
  }

  private void reportNoSharedCore(List<Integer> earlier, int task) {
    StringJoiner others = new StringJoiner(", ");
    long left = usable(task);
    for (int other : earlier) {
      if ((usable(task) & usable(other)) == 0) {
        others = new StringJoiner(", ").add(confinement(other));
        break;
      }
      if ((left & usable(other)) != left) {
        others.add(confinement(other));
        left &= usable(other);
      }
    }
    Tie tie = tie(task);
    report(
        tie.position,
        "%s ties together tasks that have no core in common: %s and %s; let them share a core, or %s"
            .formatted(tie.what, others, confinement(task), tie.remedy));
  }

  private void checkApart(int task, int other) {
    int group = groups.of(task);
    int otherGroup = groups.of(other);
    String but;
    if (group == otherGroup) {
      Tie tie = tie(task);
      but = tie.what + Words.at(tie.position) + " puts them on one core; remove one of the two";
    } else if (cores[group] == cores[otherGroup] && Long.bitCount(cores[group]) == 1) {
      but =
          system.board().cores().size() == 1
              ? "the board has only one core; remove the apart_from, or use a larger board"
              : pin(task) + " and " + pin(other) + "; allow another core, or remove the apart_from";
    } else {
      return;
    }
    report(
        tasks.get(task).origin().at("apart_from"),
        "apart_from keeps " + name(task) + " apart from " + name(other) + ", but " + but);
  }

  private void report(Position position, String message) {
    faults.add(Diagnostic.error(Code.CONTRADICTORY_CONSTRAINTS, position, message));
  }

  /** Returns one of the things that hold this task's group together, its own if it has one. */
  private Tie tie(int task) {
    List<Integer> members = groups.members(groups.of(task));
    for (int member : Stream.concat(Stream.of(task), members.stream()).toList()) {
      Task holder = tasks.get(member);
      if (!holder.sameCoreAs().isEmpty()) {
        return new Tie(
            "same_core_as", holder.origin().at("same_core_as"), "remove the same_core_as");
      }
      for (Section use : system.board().smp() ? List.<Section>of() : holder.uses()) {
        if (members.stream().anyMatch(other -> other != member && uses(other, use.resource()))) {
          return new Tie(
              "the resource %s, for which there is no lock between cores that each run their own kernel,"
                  .formatted(Words.quoted(use.resource())),
              holder.origin().at("uses"),
              "pass the data between the cores without a lock");
        }
      }
    }
    throw new IllegalStateException("nothing ties " + name(task) + " to its group");
  }

  private boolean uses(int task, String resource) {
    return tasks.get(task).uses().stream().anyMatch(use -> use.resource().equals(resource));
  }

  private String pin(int task) {
    int cause = narrowedBy[groups.of(task)];
    return (cause == task ? "" : name(task) + " shares a core with " + name(cause) + ", ")
        + confinement(cause);
  }

  private String confinement(int task) {
    Task confined = tasks.get(task);
    Position position =
        confined.origin().at(confined.cores() == Task.ANY_CORE ? "wcet_on" : "cores");
    return name(task) + " may use only " + Words.cores(usable(task)) + Words.at(position);
  }

  private String name(int task) {
    return tasks.get(task).quoted();
  }

  private long usable(int task) {
    return pins.usableCores(tasks.get(task), system.board());
  }
}
