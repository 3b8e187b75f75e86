package java.util;

import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

/** Its thread lives until cancel, even if the Timer becomes garbage, which Java does not promise to notice. */
@Concurrent
public class Timer {
    @Mark.Counter private static int unnamed;

    private final TimerQueue queue = new TimerQueue();

    public Timer() {
        this(false);
    }

    public Timer(boolean daemon) {
        this("Timer-" + unnamed++, daemon);
    }

    public Timer(String name) {
        this(name, false);
    }

    public Timer(String name, boolean daemon) {
        // Java's timer thread is made without a name, and so uses up a Thread-N.
        Thread thread = new Thread(queue);
        thread.setName(name);
        thread.setDaemon(daemon);
        thread.start();
    }

    public void schedule(TimerTask task, long delay) {
        add(task, after(delay), 0, false);
    }

    public void schedule(TimerTask task, Date time) {
        add(task, time.getTime(), 0, false);
    }

    public void schedule(TimerTask task, long delay, long period) {
        add(task, after(delay), positive(period), false);
    }

    public void schedule(TimerTask task, Date firstTime, long period) {
        add(task, firstTime.getTime(), positive(period), false);
    }

    public void scheduleAtFixedRate(TimerTask task, long delay, long period) {
        add(task, after(delay), positive(period), true);
    }

    public void scheduleAtFixedRate(TimerTask task, Date firstTime, long period) {
        add(task, firstTime.getTime(), positive(period), true);
    }

    public void cancel() {
        queue.cancel();
    }

    public int purge() {
        return queue.purge();
    }

    private static long after(long delay) {
        if (delay < 0) {
            throw new IllegalArgumentException("Negative delay.");
        }
        return TimerQueue.later(Vm.currentTimeMillis(), delay);
    }

    private static long positive(long period) {
        if (period <= 0) {
            throw new IllegalArgumentException("Non-positive period.");
        }
        return period;
    }

    private void add(TimerTask task, long dueMillis, long period, boolean fixedRate) {
        if (dueMillis < 0) {
            throw new IllegalArgumentException("Illegal execution time.");
        }
        if (queue.cancelled) {
            throw new IllegalStateException("Timer already cancelled.");
        }
        if (task.timerState != TimerTask.NEW) {
            throw new IllegalStateException("Task already scheduled or cancelled");
        }
        task.timerState = TimerTask.SCHEDULED;
        task.slot = new TimerQueue.Slot(task, dueMillis, period, fixedRate);
        queue.add(task.slot);
    }
}
