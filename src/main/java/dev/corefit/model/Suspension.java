package dev.corefit.model;

/** The most that a job sleeps in all, outside its budget, and in how many goes. */
public record Suspension(long length, int count) {
  public static final Suspension NONE = new Suspension(0, 0);

  public Suspension {
    if (length < 0 || count < 0 || count > Section.MAX_COUNT || (length == 0) != (count == 0)) {
      throw new IllegalArgumentException("suspension " + length + "/" + count);
    }
  }
}
