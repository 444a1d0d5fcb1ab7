package dev.corefit.input.value;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an unknown key or heading may speak of, with the key that says it. The order settles words
 * that fit two: a non-preemptive section is a section.
 */
public enum Topic {
  MASKING(
      "blocking",
      "(interrupt|irq|isr)s? ?(off|mask|disabl|lock)|(mask|disabl)\\w* ?(interrupt|irq|isr)",
      null,
      "give each task the delay that it can suffer from this under 'blocking'"),
  RESOURCES(
      "uses",
      "mutex|semaphore|spin ?lock|atomic|exclusi|shared ?(resource|data|bus|variable)"
          + "|(crit(ical)?|preempt\\w*) ?(sect|region)|\\b(lock(s|ed|ing)?|npr)\\b",
      "\\b(resources?|cs|sections?|shares|shared|sems?|ceiling)\\b",
      "give each resource with its longest section under 'uses', such as {spi: 150us}"),
  PREEMPTION(
      "preemptive",
      "preempt|interruptible|co ?operative|run ?to ?compl|\\b(np|coop)\\b",
      null,
      "give 'preemptive' as false for a task that no other may preempt"),
  SLEEP(
      "suspension",
      "suspen",
      "\\b(sleep|wait)(s|ing|time)?\\b",
      "give the most that a job sleeps in all under 'suspension'"),
  FOREIGN(
      "external",
      "foreign(?! ?key)|\\b(is)?extern(al)?(task|thread)?$|unmanaged|(created|managed) ?(elsewhere|externally)"
          + "|externally ?(created|managed)",
      null,
      "give 'external' as true for a task that corefit is not to create"),
  DEGRADING(
      "in_hi_mode",
      "degrad|\\bskip|\\b(on|when) ?hi(gh)? ?mode",
      null,
      "give what a LO task keeps in HI mode under 'in_hi_mode', such as {every: 4, wcet: 1ms}"),
  CHAINS(
      "chains",
      "depend(s|enc)|predecess|success[oe]r|preced(es|ence)|end ?to ?end|\\b(chains?|e2e)\\b",
      "\\b(after|before|next|latency|follows|feeds|triggers|reaction|age)\\b",
      "give each task its own period, and list those that pass on a value under the system file's 'chains'"),
  OFFSET(
      "offset",
      "offset",
      "\\b(phase|phasing|start|first ?(release|arrival)|initial ?delay)\\b",
      "give the time of a periodic task's first arrival as its 'offset'"),
  BACKGROUND(
      "release",
      "background|best ?effort",
      "\\bidle\\b",
      "give 'release: background' to a task that takes what time is left");

  private final String key;
  private final String words;
  private final @Nullable String doubtfulWords;
  private final String remedy;

  Topic(String key, String words, @Nullable String doubtfulWords, String remedy) {
    this.key = key;
    this.words = words;
    this.doubtfulWords = doubtfulWords;
    this.remedy = remedy;
  }

  /**
   * Returns what some words speak of, or null.
   *
   * @param text in lower case, with spaces between the words
   * @param mayBeARemark whether to pass over words with other meanings, as in "resource usage"
   */
  public static @Nullable Topic of(String text, boolean mayBeARemark) {
    String both = text + ", " + text.replace(" ", "");
    for (Topic hint : values()) {
      boolean all = hint.doubtfulWords != null && !mayBeARemark;
      if (Pattern.compile(hint.words + (all ? "|" + hint.doubtfulWords : ""))
          .matcher(both)
          .find()) {
        return hint;
      }
    }
    return null;
  }

  /** Returns whether to pass it over could admit a system that fails. */
  public boolean changesVerdict() {
    return this != CHAINS && this != OFFSET && this != BACKGROUND;
  }

  public String key() {
    return key;
  }

  public String remedy() {
    return remedy;
  }
}
