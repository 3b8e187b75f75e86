package java.util;

import java.util.concurrent.TimeUnit;
import racevm.Untracked;
import racevm.Vm;

/** The tasks of a Timer in the order in which they are due, and the loop of its thread. */
@Untracked
final class TimerQueue implements Runnable {
    private Slot first;
    boolean cancelled;

    /** This object's clock orders scheduling a task before its runs. */
    static final class Slot {
        final TimerTask task;

        /** Zero for a task that runs once. */
        final long periodMillis;

        final boolean fixedRate;
        long dueMillis;
        long lastDueMillis;
        Slot next;

        Slot(TimerTask task, long dueMillis, long periodMillis, boolean fixedRate) {
            this.task = task;
            this.dueMillis = lastDueMillis = dueMillis;
            this.periodMillis = periodMillis;
            this.fixedRate = fixedRate;
            Vm.release(this);
        }
    }

    void add(Slot slot) {
        if (first == null || slot.dueMillis < first.dueMillis) {
            slot.next = first;
            first = slot;
            Vm.wake(this);
            return;
        }
        Slot previous = first;
        while (previous.next != null && previous.next.dueMillis <= slot.dueMillis) {
            previous = previous.next;
        }
        slot.next = previous.next;
        previous.next = slot;
    }

    void cancel() {
        cancelled = true;
        first = null;
        Vm.wake(this);
    }

    int purge() {
        int removed = 0;
        Slot previous = null;
        for (Slot slot = first; slot != null; slot = slot.next) {
            if (slot.task.timerState != TimerTask.CANCELLED) {
                previous = slot;
                continue;
            }
            removed++;
            if (previous == null) {
                first = slot.next;
            } else {
                previous.next = slot.next;
            }
        }
        return removed;
    }

    /** A task that throws ends the timer. */
    @Override
    public void run() {
        try {
            while (!cancelled) {
                step();
            }
        } finally {
            cancel();
        }
    }

    private void step() {
        Slot slot = first;
        if (slot == null) {
            Vm.await(this, null, Vm.FOREVER, 0);
            return;
        }
        if (slot.task.timerState == TimerTask.CANCELLED) {
            first = slot.next;
            return;
        }
        long now = Vm.currentTimeMillis();
        long delay = slot.dueMillis - now;
        if (delay > 0) {
            Vm.await(this, null, TimeUnit.MILLISECONDS.toNanos(delay), Vm.DELAY);
            return;
        }
        first = slot.next;
        if (slot.periodMillis == 0) {
            slot.task.timerState = TimerTask.OVER;
        } else {
            slot.lastDueMillis = slot.fixedRate ? slot.dueMillis : now;
            slot.dueMillis = later(slot.lastDueMillis, slot.periodMillis);
            add(slot);
        }
        Vm.acquire(slot);
        slot.task.run();
        Vm.switchPoint();
    }

    static long later(long time, long delay) {
        return time + delay < time ? Long.MAX_VALUE : time + delay;
    }
}
