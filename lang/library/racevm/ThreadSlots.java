package racevm;

/**
 * The part of a Thread that belongs to this package. It has no member that a subclass inherits, so
 * programs see nothing of it.
 */
@Untracked
public abstract class ThreadSlots {
    // For Parking.
    boolean hasPermit;
    Object blocker;

    // For the WaitingLine that the thread stands in.
    ThreadSlots nextInLine;
    int request;

    // For Failures.
    boolean isBeingStopped;

    // For Chance.
    boolean failedSpuriously;

    /** Null unless this is a worker of a ForkJoinPool. */
    StandIns standIns;
}
