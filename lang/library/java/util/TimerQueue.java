package java.util;

import java.util.concurrent.TimeUnit;
import racevm.Untracked;
import racevm.Vm;

/** The tasks of a Timer in the order in which they are due, and the loop of its thread. */
@Untracked
final class TimerQueue implements Runnable {
    /** A binary heap. */
    private Slot[] slots = new Slot[4];

    private int size;
    private long added;
    boolean cancelled;

    /** This object's clock orders scheduling a task before its runs. */
    static final class Slot {
        final TimerTask task;

        /** Zero for a task that runs once. */
        final long periodMillis;

        final boolean fixedRate;
        long dueMillis;
        long lastDueMillis;

        /** Of two tasks that are due together, the one that was added first runs first. */
        long number;

        Slot(TimerTask task, long dueMillis, long periodMillis, boolean fixedRate) {
            this.task = task;
            this.dueMillis = lastDueMillis = dueMillis;
            this.periodMillis = periodMillis;
            this.fixedRate = fixedRate;
            Vm.release(this);
        }

        boolean precedes(Slot other) {
            return dueMillis != other.dueMillis ? dueMillis < other.dueMillis : number < other.number;
        }
    }

    void add(Slot slot) {
        if (size == slots.length) {
            Slot[] larger = new Slot[2 * size];
            Vm.arraycopy(slots, 0, larger, 0, size);
            slots = larger;
        }
        slot.number = added++;
        if (raise(slot, size++) == 0) {
            Vm.wake(this);
        }
    }

    private int raise(Slot slot, int hole) {
        for (; hole > 0 && slot.precedes(slots[(hole - 1) / 2]); hole = (hole - 1) / 2) {
            slots[hole] = slots[(hole - 1) / 2];
        }
        slots[hole] = slot;
        return hole;
    }

    /** Moves the hole down to a leaf, from where the last slot rises. */
    private void removeFirst() {
        int hole = 0;
        size--;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && slots[child + 1].precedes(slots[child]) ? 1 : 0;
            slots[hole] = slots[child];
            hole = child;
        }
        if (size > 0) {
            raise(slots[size], hole);
        }
        slots[size] = null;
    }

    void cancel() {
        cancelled = true;
        slots = new Slot[1];
        size = 0;
        Vm.wake(this);
    }

    int purge() {
        int before = size;
        size = 0;
        for (int i = 0; i < before; i++) {
            Slot slot = slots[i];
            slots[i] = null;
            if (slot.task.timerState != TimerTask.CANCELLED) {
                raise(slot, size++);
            }
        }
        Vm.wake(this);
        return before - size;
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
        Slot slot = slots[0];
        if (slot == null) {
            Vm.await(this, null, Vm.FOREVER, 0);
            return;
        }
        if (slot.task.timerState == TimerTask.CANCELLED) {
            removeFirst();
            return;
        }
        long now = Vm.currentTimeMillis();
        long delay = slot.dueMillis - now;
        if (delay > 0) {
            Vm.await(this, null, TimeUnit.MILLISECONDS.toNanos(delay), Vm.DELAY);
            return;
        }
        removeFirst();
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
