package dev.corefit.input.table;

import dev.corefit.diagnostic.Words;
import dev.corefit.input.value.TimeUse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a column of a task table can hold, and the headings that people give it. */
public enum Column {
  NAME("name", null, "name taskname threadname task thread runnable process"),
  /** Stands in for the name where the table has none. */
  ID("name", null, "taskid id tid"),
  CRITICALITY("criticality", null, "criticality criticalitylevel crit"),
  /** Stands in for the criticality where the table has none. */
  LEVEL("criticality", null, "safetylevel asil sil dal level"),
  PERIOD(
      "period",
      TimeUse.PERIOD,
      "period t taskperiod cycletime interval interarrival interarrivaltime mininterarrival"
          + " mininterarrivaltime minimuminterarrivaltime"),
  /** A period whose bare numbers are never in the file's unit of time. */
  RATE("period", TimeUse.PERIOD, "rate frequency freq"),
  MAX_PERIOD(
      "max_period",
      TimeUse.PERIOD,
      "maxperiod maximumperiod maxinterarrival maxinterarrivaltime maximuminterarrivaltime"),
  OFFSET("offset", TimeUse.DELAY, "offset releaseoffset startoffset initialoffset firstrelease"),
  /** The offset if it holds times, and otherwise a remark such as a phase of flight. */
  PHASE("offset", TimeUse.DELAY, "phase"),
  DEADLINE("deadline", TimeUse.LENGTH, "deadline d relativedeadline reldeadline"),
  WCET("wcet", TimeUse.WCET, Column.WCET_WORDS),
  WCET_LO("wcet_lo", TimeUse.WCET, wcetAt("lo", "low", "lomode")),
  WCET_HI("wcet_hi", TimeUse.WCET, wcetAt("hi", "high", "himode")),
  IN_HI_MODE("in_hi_mode", TimeUse.WCET, "inhimode"),
  JITTER("jitter", TimeUse.DELAY, "jitter j releasejitter maxjitter"),
  BLOCKING("blocking", TimeUse.DELAY, "blocking b blockingtime maxblocking"),
  USES("uses", TimeUse.WCET, "uses"),
  PREEMPTIVE("preemptive", null, "preemptive"),
  SUSPENSION("suspension", TimeUse.DELAY, "suspension suspensiontime maxsuspension"),
  EXTERNAL("external", null, "external"),
  CORES(
      "cores",
      null,
      "cores core coreid coreindex allowedcores cpu cpus cpuid processor processorid affinity"
          + " coreaffinity cpuaffinity"),
  PRIORITY("priority", null, "priority prio pri taskpriority"),
  STACK("stack", null, "stack stacksize"),
  RELEASE("release", null, "release releasetype activation"),
  ENTRY("entry", null, "entry entrypoint entryfunction"),
  /** The entry if it holds C identifiers, and otherwise a description. */
  FUNCTION("entry", null, "function functionname"),
  SAME_CORE_AS("same_core_as", null, "samecoreas samecore"),
  APART_FROM("apart_from", null, "apartfrom");

  /** What every task must have, as {@link #requiredKey}s. */
  static final List<String> REQUIRED = List.of("name", "period", "wcet");

  private static final String WCET_WORDS =
      "wcet c budget execution executiontime exectime exec worstcaseexecutiontime"
          + " maxexecutiontime computationtime runtime cputime";
  private static final Map<String, Column> BY_HEADING = new HashMap<>();

  static {
    for (Column column : values()) {
      for (String heading : column.headings()) {
        BY_HEADING.put(heading, column);
      }
    }
  }

  private final String key;
  private final @Nullable TimeUse use;
  private final String headings;

  Column(String key, @Nullable TimeUse use, String headings) {
    this.key = key;
    this.use = use;
    this.headings = headings;
  }

  /** Returns the column that a {@link Heading#key} names, or null. */
  public static @Nullable Column named(String heading) {
    return BY_HEADING.get(heading);
  }

  /** Returns the key of a task that its cells give. */
  public String key() {
    return key;
  }

  /** Returns the same, with {@code wcet} for either budget, as any one of the three will do. */
  String requiredKey() {
    return this == WCET_LO || this == WCET_HI ? "wcet" : key;
  }

  /** Returns whether it gives way to another column for the same key. */
  boolean isStandIn() {
    return this == ID || this == LEVEL || this == FUNCTION || this == PHASE;
  }

  /** Returns what its times are for, or null if it holds none. */
  @Nullable TimeUse use() {
    return use;
  }

  /** Returns its headings as {@link Heading#key}s, the most telling first. */
  List<String> headings() {
    return Words.list(headings);
  }

  private static String wcetAt(String... levels) {
    StringBuilder headings = new StringBuilder();
    for (String word : Words.list(WCET_WORDS)) {
      for (String level : levels) {
        headings.append(word).append(level).append(' ').append(level).append(word).append(' ');
      }
    }
    return headings.toString();
  }
}
