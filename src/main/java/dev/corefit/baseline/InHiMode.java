package dev.corefit.baseline;

import dev.corefit.baseline.Sharing.Difference;
import dev.corefit.model.Degraded;
import dev.corefit.model.Task;
import dev.corefit.model.platform.Core;
import java.util.ArrayList;
import java.util.List;

/**
 * What a lock records of a task's {@code in_hi_mode}.
 *
 * @param every 0 for a task without the key
 * @param wcet on the task's core; 0 where it keeps its own
 */
public record InHiMode(int every, long wcet) {
  public static final InHiMode NONE = new InHiMode(0, 0);
  static final String KEY = "in_hi_mode";

  static InHiMode of(Task task, Core core) {
    Degraded kept = task.inHiMode();
    return kept == null
        ? NONE
        : new InHiMode(kept.every(), kept.budgets().getOrDefault(core.kind(), 0L));
  }

  /** Lists what asks more of HI mode than it did, given the task's own budget then and now. */
  List<Difference> since(InHiMode then, long ownThen, long ownNow) {
    List<String> parts = new ArrayList<>();
    if (every > 0 && then.every == 0) {
      parts.add("it has gained '" + KEY + "'");
    } else if (every > 0) {
      if (wcet > 0 || then.wcet > 0) {
        long before = then.wcet > 0 ? then.wcet : ownThen;
        Growth.addRise(parts, "wcet in HI mode", before, wcet > 0 ? wcet : ownNow);
      }
      if (every < then.every) {
        parts.add(then.everyBecoming(every));
      }
    }
    return parts.stream().map(text -> new Difference(KEY, null, text)).toList();
  }

  String everyBecoming(int now) {
    return "its 'every' in HI mode has %s (%s to %s)"
        .formatted(now < every ? "fallen" : "risen", every, now);
  }
}
