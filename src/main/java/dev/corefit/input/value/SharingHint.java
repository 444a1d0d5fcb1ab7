package dev.corefit.input.value;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an unknown key or heading may speak of, with the key that says it. The order settles words
 * that fit two: a non-preemptive section is a section.
 */
public enum SharingHint {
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
      "give 'external' as true for a task that corefit is not to create");

  private final String key;
  private final String words;
  private final @Nullable String doubtfulWords;
  private final String remedy;

  SharingHint(String key, String words, @Nullable String doubtfulWords, String remedy) {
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
  public static @Nullable SharingHint of(String text, boolean mayBeARemark) {
    String both = text + ", " + text.replace(" ", "");
    for (SharingHint hint : values()) {
      boolean all = hint.doubtfulWords != null && !mayBeARemark;
      if (Pattern.compile(hint.words + (all ? "|" + hint.doubtfulWords : ""))
          .matcher(both)
          .find()) {
        return hint;
      }
    }
    return null;
  }

  public String key() {
    return key;
  }

  public String remedy() {
    return remedy;
  }
}
