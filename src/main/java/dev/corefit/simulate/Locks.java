package dev.corefit.simulate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resources of a run: who is inside each, and for a global one which cores queue for it. */
final class Locks {
  private final Map<String, Deque<CoreRun>> queues = new HashMap<>();
  private final Map<String, Job> inside = new HashMap<>();

  private Deque<CoreRun> queue(String resource) {
    return queues.computeIfAbsent(resource, name -> new ArrayDeque<>());
  }

  void request(String resource, CoreRun core) {
    queue(resource).addLast(core);
  }

  /** Returns the core whose turn it is. */
  @Nullable CoreRun first(String resource) {
    return queue(resource).peekFirst();
  }

  /** Only ceilings and turns keep other jobs out, so this is a check on them. */
  void enter(String resource, Job job) {
    if (inside.put(resource, job) != null) {
      throw new IllegalStateException("two jobs are in sections on " + resource);
    }
  }

  /** Returns the core whose turn comes next. */
  @Nullable CoreRun leave(String resource) {
    inside.remove(resource);
    queue(resource).pollFirst();
    return first(resource);
  }
}
