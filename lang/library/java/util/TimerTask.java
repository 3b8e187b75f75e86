package java.util;

import racevm.Concurrent;

/** A task for a Timer. */
@Concurrent
public abstract class TimerTask implements Runnable {
    static final int NEW = 0, SCHEDULED = 1, OVER = 2, CANCELLED = 3;

    /** The timer's record of this task. Null until it is scheduled. */
    TimerQueue.Slot slot;

    int timerState;

    protected TimerTask() {}

    @Override
    public abstract void run();

    public boolean cancel() {
        boolean prevented = timerState == SCHEDULED;
        timerState = CANCELLED;
        return prevented;
    }

    public long scheduledExecutionTime() {
        return slot == null ? 0 : slot.lastDueMillis;
    }
}
