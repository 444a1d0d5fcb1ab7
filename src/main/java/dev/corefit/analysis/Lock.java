package dev.corefit.analysis;

/**
 * A task's sections on one resource, as one core's test sees them.
 *
 * @param length of the longest, with the run time's work to enter and leave it
 * @param spin the longest wait for other cores before each; 0 if no other core uses the resource
 */
public record Lock(String resource, long length, int count, long spin) {
  /** Returns x: how long one section can keep other jobs from running. */
  public long x() {
    return spin + length;
  }

  public boolean isGlobal() {
    return spin > 0;
  }
}
