package dev.corefit.whatif.remedy;

import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Board;
import dev.corefit.resolve.SystemDraft;
import dev.corefit.resolve.TaskDraft;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ways of bringing two users of a resource onto one core, where neither spins for the other. None
 * has been run yet.
 *
 * @param mayHaveMissed whether a placement may exist that the strategy did not find. Only then can
 *     one more constraint help.
 */
record Joins(Board board, SystemDraft draft, Map<String, TaskDraft> tasks, boolean mayHaveMissed) {
  private static final int MOST_TRIED = 12;

  /** One task's key is to change, so that it can join another task. */
  private record Join(Task task, Task other, Resource resource) {}

  /** Lifts what keeps users apart, and then ties users that nothing keeps apart. */
  Stream<Remedy> of(List<Resource> resources) {
    if (!board.isMulticoreKernel()) {
      return Stream.of();
    }
    Set<List<Object>> seen = new HashSet<>();
    Stream<Remedy> freed =
        pairs(resources)
            .filter(join -> isKeptApart(join) || lacksCore(join))
            .filter(join -> seen.add(List.of(join.task.name(), obstacle(join))))
            .limit(MOST_TRIED)
            .map(join -> isKeptApart(join) ? lessApart(join) : moreCores(join));
    Stream<Remedy> tied =
        pairs(mayHaveMissed ? resources : List.of())
            .filter(this::canBeTied)
            .filter(join -> seen.add(List.of(Set.of(join.task.name(), join.other.name()))))
            .limit(MOST_TRIED)
            .map(this::tie);
    return Stream.concat(freed, tied);
  }

  private static Stream<Join> pairs(List<Resource> resources) {
    return resources.stream()
        .flatMap(
            resource ->
                resource.users().stream()
                    .flatMap(
                        one ->
                            resource.users().stream()
                                .map(two -> new Join(one.task(), two.task(), resource))))
        .filter(join -> !join.task.name().equals(join.other.name()));
  }

  /** Returns what the change is about: the other task, or its cores, which others may have too. */
  private Object obstacle(Join join) {
    return isKeptApart(join) ? join.other.name() : join.other.usableCores(board);
  }

  private boolean isKeptApart(Join join) {
    return names(written(join).apartFrom).contains(join.other.name());
  }

  /** On unlike cores, a task with a single WCET keeps its cores. */
  private boolean lacksCore(Join join) {
    TaskDraft own = written(join);
    return !haveCoreInCommon(join)
        && own.cores != Task.ANY_CORE
        && (board.hasLikeCores() || own.wcetOn != null);
  }

  private boolean canBeTied(Join join) {
    return haveCoreInCommon(join)
        && Long.bitCount(join.task.usableCores(board)) > 1
        && Stream.of(join, new Join(/* task= */ join.other, /* other= */ join.task, join.resource))
            .noneMatch(way -> isKeptApart(way) || way.task.sameCoreAs().contains(way.other.name()));
  }

  private boolean haveCoreInCommon(Join join) {
    return (join.task.usableCores(board) & join.other.usableCores(board)) != 0;
  }

  private Remedy lessApart(Join join) {
    List<String> rest = names(written(join).apartFrom);
    rest.removeIf(join.other.name()::equals);
    String what =
        rest.isEmpty()
            ? "remove 'apart_from' from "
            : "remove " + join.other.quoted() + " from the 'apart_from' of ";
    return remedy(
        join,
        "apart_from",
        what,
        "can join",
        copy -> copy.apartFrom = rest.isEmpty() ? null : Written.of(rest));
  }

  private Remedy moreCores(Join join) {
    long more = join.other.usableCores(board) & ~written(join).cores;
    String what = "add " + Words.cores(more) + " to the 'cores' of ";
    return remedy(join, "cores", what, "can join", copy -> copy.cores |= more);
  }

  private Remedy tie(Join join) {
    List<String> all = names(written(join).sameCoreAs);
    all.add(join.other.name());
    String what = "add " + join.other.quoted() + " to the 'same_core_as' of ";
    return remedy(join, "same_core_as", what, "joins", copy -> copy.sameCoreAs = Written.of(all));
  }

  private Remedy remedy(Join join, String key, String what, String verb, Consumer<TaskDraft> edit) {
    Position at = join.task.origin().at(key);
    String text =
        "%s%s, so that it %s %s, which also uses %s"
            .formatted(
                what + join.task.quoted(),
                Words.at(at),
                verb,
                join.other.quoted(),
                join.resource.quoted());
    return new Remedy(
        Remedy.Category.JOIN, join.task, at, text, draft.withTask(written(join), edit));
  }

  private TaskDraft written(Join join) {
    return Objects.requireNonNull(tasks.get(join.task.name()));
  }

  private static List<String> names(@Nullable Written<List<String>> list) {
    return new ArrayList<>(list == null ? List.of() : list.value());
  }
}
