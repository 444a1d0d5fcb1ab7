package dev.corefit.simulate;

/**
 * Something that happens on a core. Within one instant the order is: the running job's COMPLETE,
 * CONTAIN or BACKGROUND_COMPLETE; each MISS; SWITCH and each DROP; RETURN; each RELEASE or SKIP;
 * then one DISPATCH, BACKGROUND or IDLE if that changes what runs. Events of one kind come in task
 * order. A DROP or CONTAIN that has waited for a give comes first of all, and a job that goes to
 * sleep at once brings a second DISPATCH.
 *
 * @param task its index in the core's tasks and then its background tasks, or {@link #NO_TASK} for
 *     RETURN and IDLE
 * @param job counts the task's jobs from 0
 * @param arrival the job's, from which its deadline counts
 */
public record Event(EventKind kind, long time, int task, long job, long arrival) {
  public static final int NO_TASK = -1;

  public enum EventKind {
    /** A job becomes ready. */
    RELEASE,
    /** A LO job is not released: the core is in HI mode, or its task still has a held job. */
    SKIP,
    /** The core starts to switch to a ready job. */
    DISPATCH,
    COMPLETE,
    /** A HI job is caught past its LO budget, and the core enters HI mode. */
    SWITCH,
    /** A ready LO job is given up at a switch, or behind one that is contained. */
    DROP,
    /** A LO job is caught past its budget and given up. */
    CONTAIN,
    /** No HI or kept job is ready and no resource is held, and the core returns to LO mode. */
    RETURN,
    /** A ready job reaches its deadline. It keeps running. */
    MISS,
    /** The core starts to switch to a held job or a background task, as no other can run. */
    BACKGROUND,
    BACKGROUND_COMPLETE,
    /** The core has nothing left to do. */
    IDLE
  }
}
