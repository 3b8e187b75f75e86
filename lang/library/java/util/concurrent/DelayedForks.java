package java.util.concurrent;

import java.util.function.Consumer;
import racevm.Concurrent;
import racevm.Failures;
import racevm.Mark;
import racevm.Vm;

/** The scheduled tasks of a ForkJoinPool, for as long as they wait for their time. A timer then submits them. */
@Concurrent
final class DelayedForks {
    private final ForkJoinCrew crew;
    private Task<?> first;

    int count;
    boolean outliveShutdown = true;

    DelayedForks(ForkJoinCrew crew) {
        this.crew = crew;
    }

    /** The period is zero for a task that runs once. */
    <V> ScheduledFuture<V> add(Callable<V> body, long delay, long period, boolean fixedRate) {
        Task<V> task = new Task<V>(body, period, fixedRate);
        if (crew.shutDown) {
            throw new RejectedExecutionException();
        }
        task.arm(ScheduledTask.later(now(), delay));
        return task;
    }

    /** A task that is cancelled, or left to {@code onTimeout}, unless it ends in time. */
    static <V> ForkJoinTask<V> limited(Callable<V> body, long nanos, Consumer<? super ForkJoinTask<V>> onTimeout) {
        ForkJoinTask<V> task = new ForkJoinTask.Interruptible<V>(body);
        DelayTimer.onTimeout(nanos, TimeUnit.NANOSECONDS, () -> {
            if (task.isPending() && onTimeout == null) {
                task.cancel(true);
            } else if (task.isPending()) {
                onTimeout.accept(task);
            }
        });
        return task;
    }

    void cancelUnwanted() {
        for (Task<?> task = first; task != null; task = task.next) {
            if (task.isUnwanted()) {
                task.cancel(false);
            }
        }
    }

    @Mark.HidesClock
    private static long now() {
        return Vm.nanoTime();
    }

    private final class Task<V> extends ForkJoinTask.Interruptible<V> implements ScheduledFuture<V> {
        private final long period;
        private final boolean fixedRate;
        private long due;
        private Task<?> previous, next;

        /** Null unless the task is in the list. */
        private Future<?> alarm;

        Task(Callable<V> body, long period, boolean fixedRate) {
            super(body);
            this.period = period;
            this.fixedRate = fixedRate;
        }

        boolean isUnwanted() {
            return crew.stopping || crew.shutDown && (period != 0 || !outliveShutdown);
        }

        void arm(long time) {
            due = time;
            alarm = DelayTimer.after(due - now(), TimeUnit.NANOSECONDS, () -> {
                if (disarm()) {
                    crew.push(this);
                }
            });
            previous = null;
            next = first;
            if (first != null) {
                first.previous = this;
            }
            first = this;
            count++;
        }

        private boolean disarm() {
            if (alarm == null) {
                return false;
            }
            alarm = null;
            if (previous == null) {
                first = next;
            } else {
                previous.next = next;
            }
            if (next != null) {
                next.previous = previous;
            }
            count--;
            return true;
        }

        @Override
        protected boolean exec() {
            super.exec();
            if (period != 0 && isUnwanted()) {
                cancel(false);
            } else if (period != 0 && isPending()) {
                arm(ScheduledTask.later(fixedRate ? due : now(), period));
            }
            return period == 0;
        }

        @Override
        int keeper() {
            return period == 0 ? Failures.FUTURE : Failures.PERIODIC;
        }

        @Override
        public boolean cancel(boolean mayInterrupt) {
            Future<?> set = alarm;
            boolean cancelled = super.cancel(mayInterrupt);
            if (disarm()) {
                crew.endIfFinished();
                set.cancel(false);
            }
            return cancelled;
        }

        @Override
        public long getDelay(TimeUnit unit) {
            return unit.convert(due - now(), TimeUnit.NANOSECONDS);
        }

        @Override
        public int compareTo(Delayed other) {
            long time = other instanceof Task<?> task ? task.due : now() + other.getDelay(TimeUnit.NANOSECONDS);
            return Long.compare(due, time);
        }
    }
}
