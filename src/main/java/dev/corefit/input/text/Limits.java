package dev.corefit.input.text;

/** The most that one run reads. Together they keep any input within a 256 MB heap. */
public final class Limits {
  public static final int TASKS = 20_000;

  /** Low, since each may be counted on all 64 cores in every step of an analysis. */
  public static final int INTERRUPTS = 1_000;

  public static final int FILE_BYTES = 16 << 20;

  /** The text of every file stays in memory, so that diagnostics can quote it. */
  public static final int TOTAL_BYTES = 2 * FILE_BYTES;

  public static final int NESTING = 32;

  public static final int INCLUDE_DEPTH = 16;

  /** Keys and values as written, in all files: fifty for each of the most tasks. */
  public static final int NODES = 50 * TASKS;

  /** The same with every alias written out, which is what bounds the work of reading them. */
  public static final int EXPANDED_NODES = 2 * NODES;

  /** Characters in one name, number or path. */
  public static final int VALUE_LENGTH = 4096;

  /** Characters in one CSV row. A quote that is never closed ends here. */
  public static final int ROW_LENGTH = 1 << 17;

  public static final long STACK_BYTES = 1L << 30;

  public static final long CLOCK_HERTZ = 100_000_000_000L;

  public static final int CHAINS = 1_000;

  /** Of one chain. */
  public static final int CHAIN_TASKS = 1_000;

  private Limits() {}
}
