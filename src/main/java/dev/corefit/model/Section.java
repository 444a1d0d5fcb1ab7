package dev.corefit.model;

/**
 * A task's use of a resource. Its sections lie inside its budget, and neither nest nor sleep.
 *
 * @param length of the longest section, on the slowest core that the task may use
 * @param count how many sections a job has
 */
public record Section(String resource, long length, int count) {
  /** The most sections on one resource, or sleeps, in a job. It keeps their sums in range. */
  public static final int MAX_COUNT = 10_000;

  public Section {
    if (length <= 0 || count < 1 || count > MAX_COUNT) {
      throw new IllegalArgumentException("sections on " + resource);
    }
  }
}
