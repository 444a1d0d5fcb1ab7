package dev.corefit.simulate;

/** Watches one core's run. */
public interface Listener {
  void on(Event event);

  /** Reports how the core spends a stretch of time. Sleeps aside, they come in order. */
  default void spent(Timeline.Slice slice) {}
}
