package dev.corefit.resolve;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.Source;
import dev.corefit.diagnostic.Words;
import dev.corefit.diagnostic.Written;
import dev.corefit.math.Ratio;
import dev.corefit.model.Chain;
import dev.corefit.model.Release;
import dev.corefit.model.Task;
import dev.corefit.resolve.SystemDraft.ChainDraft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the drafts of a system's chains into chains. */
record ChainResolver(Resolver context, TaskNames names, Faults faults) {
  /** Returns those that are free of errors, and have all their tasks among the sound ones. */
  List<Chain> chains(List<Task> tasks) {
    if (context.draft.chains.isEmpty()) {
      return List.of();
    }
    Set<String> sound = tasks.stream().map(Task::name).collect(Collectors.toSet());
    Map<String, Position> seen = new HashMap<>();
    List<Chain> chains = new ArrayList<>();
    for (ChainDraft draft : context.draft.chains) {
      int failures = faults.failures();
      Position earlier = seen.putIfAbsent(draft.name().value(), draft.name().position());
      if (earlier != null) {
        String complaint = "is also that of an earlier chain%s; rename one";
        faults.reject(draft.name(), Code.REPEATED_NAME, complaint, Words.at(earlier));
      }
      List<String> members = draft.tasks().value();
      for (int i = 0; i < members.size(); i++) {
        boolean isRepeated = i > 0 && members.get(i).equals(members.get(i - 1));
        check(members.get(i), draft.tasks().source().item(i), isRepeated);
      }
      OptionalLong reaction = limit(draft.reaction());
      OptionalLong age = limit(draft.age());
      if (faults.failures() == failures && sound.containsAll(members)) {
        chains.add(new Chain(draft.name().value(), members, reaction, age, draft.origin()));
      }
    }
    return chains;
  }

  private void check(String name, Source item, boolean isRepeated) {
    TaskDraft task = names.find(name, item);
    if (task == null) {
      return;
    }
    String complaint;
    if (isRepeated) {
      complaint = "%s follows itself in this chain; name it once";
    } else if (task.release == Release.BACKGROUND) {
      complaint =
          "%s is a background task, so nothing bounds when it runs; remove it from the chain, or"
              + " give it a period and a wcet";
    } else if (task.release == Release.SPORADIC && task.maxPeriod == null && !task.flawed) {
      complaint =
          "%s is sporadic, so nothing bounds the wait for its next job; give it 'max_period', the"
              + " longest time between two of its arrivals";
    } else {
      return;
    }
    String title = task.title() + (isRepeated ? "" : Words.at(task.origin.at("release")));
    faults.error(Code.BAD_CHAIN, item.position(), complaint, title);
  }

  /** No limit is emitted, so the step is 1ns. */
  private OptionalLong limit(@Nullable Written<Ratio> time) {
    return time == null
        ? OptionalLong.empty()
        : OptionalLong.of(context.rounding.interval(time, 1));
  }
}
