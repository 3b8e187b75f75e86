package java.util.concurrent.locks;

import java.util.Collection;
import racevm.Chance;
import racevm.Concurrent;
import racevm.Require;
import racevm.Tracked;
import racevm.Vm;
import racevm.WaitingLine;
import racevm.Waits;

/**
 * All that the synchronisers with an int and with a long for their state have in common.
 * The state orders as a volatile variable does. The queue orders nothing.
 */
@Concurrent
abstract class QueuedSynchronizer extends AbstractOwnableSynchronizer {
    static final int EXCLUSIVE = 1, SHARED = 2;

    private long state;
    private Ticket first, last;
    private boolean contended;

    /** A place in the queue. Its thread waits in this object's wait queue. */
    private static final class Ticket {
        final Thread thread;
        final int mode;
        Ticket next;

        /** Whether there was a release since the thread began its last try, which is the program's code. */
        boolean retry;

        Ticket(Thread thread, int mode) {
            this.thread = thread;
            this.mode = mode;
        }
    }

    /** Calls the program's tryAcquire or tryAcquireShared. */
    abstract boolean attempt(long argument, int mode);

    /** Calls the program's tryRelease or tryReleaseShared. */
    abstract boolean attemptRelease(long argument, int mode);

    protected boolean isHeldExclusively() {
        throw new UnsupportedOperationException();
    }

    // The state

    final long load() {
        Vm.switchPoint();
        Vm.acquire(this);
        return state;
    }

    final void store(long update) {
        Vm.switchPoint();
        state = update;
        Vm.release(this);
    }

    final boolean swap(long expected, long update) {
        if (load() != expected) {
            return false;
        }
        state = update;
        Vm.release(this);
        return true;
    }

    // Acquiring and releasing

    final void acquireUninterruptibly(long argument, int mode) {
        if (!attempt(argument, mode)) {
            awaitTurn(enqueue(Vm.currentThread(), mode), argument, Waits.NEVER, 0);
        }
    }

    final boolean acquireBy(long argument, int mode, long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        if (attempt(argument, mode)) {
            return true;
        }
        if (deadline == Waits.NOW) {
            return false;
        }
        int outcome = awaitTurn(enqueue(Vm.currentThread(), mode), argument, deadline, Vm.INTERRUPTIBLE);
        if (outcome == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        return outcome == Vm.WOKEN;
    }

    final boolean releaseIn(long argument, int mode) {
        if (!attemptRelease(argument, mode)) {
            return false;
        }
        promptFirst();
        return true;
    }

    /** Answers as Vm.await does. An interrupt overtakes a release, as it does in a WaitingLine. */
    private int awaitTurn(Ticket ticket, long argument, long deadline, int flags) {
        boolean acquired = false;
        try {
            while (true) {
                ticket.retry = false;
                if (first == ticket && attempt(argument, ticket.mode)) {
                    acquired = true;
                    return Vm.WOKEN;
                }
                long timeout = Waits.remaining(deadline);
                if (timeout == 0) {
                    return Vm.TIMED_OUT;
                }
                if (!ticket.retry) {
                    Vm.await(ticket, null, timeout, flags);
                }
                if (Waits.isInterrupted(flags) && !(ticket.retry && Chance.unlikely())) {
                    return Vm.INTERRUPTED;
                }
            }
        } finally {
            dequeue(ticket, acquired);
        }
    }

    // The queue

    private Ticket enqueue(Thread thread, int mode) {
        contended = true;
        Ticket ticket = new Ticket(thread, mode);
        return last = first == null ? (first = ticket) : (last.next = ticket);
    }

    private void dequeue(Ticket ticket, boolean acquired) {
        if (first == ticket) {
            first = ticket.next;
            // As in Java, a success wakes the next thread only if both share, or if a release came meanwhile.
            if (!acquired || ticket.retry || first != null && (ticket.mode & first.mode) == SHARED) {
                promptFirst();
            }
            return;
        }
        Ticket previous = first;
        while (previous.next != ticket) {
            previous = previous.next;
        }
        previous.next = ticket.next;
        last = last == ticket ? previous : last;
    }

    private void promptFirst() {
        if (first != null) {
            first.retry = true;
            Vm.wake(first);
        }
    }

    private Ticket ticketOf(Thread thread) {
        Ticket ticket = first;
        while (ticket != null && ticket.thread != thread) {
            ticket = ticket.next;
        }
        return ticket;
    }

    private int countQueued(int modes) {
        int count = 0;
        for (Ticket ticket = first; ticket != null; ticket = ticket.next) {
            count += (ticket.mode & modes) != 0 ? 1 : 0;
        }
        return count;
    }

    /** Newest first. */
    private Collection<Thread> listQueued(int modes) {
        int index = countQueued(modes);
        Thread[] threads = new Thread[index];
        for (Ticket ticket = first; ticket != null; ticket = ticket.next) {
            if ((ticket.mode & modes) != 0) {
                threads[--index] = ticket.thread;
            }
        }
        return Tracked.listOf(threads);
    }

    // Looking

    public final boolean hasQueuedThreads() {
        return first != null;
    }

    public final boolean hasQueuedPredecessors() {
        return first != null && first.thread != Vm.currentThread();
    }

    public final boolean hasContended() {
        return contended;
    }

    public final Thread getFirstQueuedThread() {
        return first == null ? null : first.thread;
    }

    public final boolean isQueued(Thread thread) {
        return ticketOf(Require.nonNull(thread)) != null;
    }

    public final int getQueueLength() {
        return countQueued(EXCLUSIVE | SHARED);
    }

    public final Collection<Thread> getQueuedThreads() {
        return listQueued(EXCLUSIVE | SHARED);
    }

    public final Collection<Thread> getExclusiveQueuedThreads() {
        return listQueued(EXCLUSIVE);
    }

    public final Collection<Thread> getSharedQueuedThreads() {
        return listQueued(SHARED);
    }

    @Override
    public String toString() {
        return super.toString() + "[State = " + load() + ", " + (first == null ? "" : "non") + "empty queue]";
    }

    // Conditions

    final QueuedCondition owned(QueuedCondition condition) {
        if (condition.synchronizer != this) {
            throw new IllegalArgumentException("Not owner");
        }
        return condition;
    }

    abstract static class QueuedCondition extends WaitSet {
        final QueuedSynchronizer synchronizer;

        QueuedCondition(QueuedSynchronizer synchronizer) {
            this.synchronizer = synchronizer;
        }

        @Override
        final void requireHeld() {
            if (!synchronizer.isHeldExclusively()) {
                throw new IllegalMonitorStateException();
            }
        }

        @Override
        final long releaseFully() {
            long saved = synchronizer.load();
            if (!synchronizer.releaseIn(saved, EXCLUSIVE)) {
                throw new IllegalMonitorStateException();
            }
            return saved;
        }

        @Override
        final void enqueue(Thread thread) {
            synchronizer.enqueue(thread, EXCLUSIVE);
        }

        @Override
        final void reacquire(long saved) {
            synchronizer.awaitTurn(synchronizer.ticketOf(Vm.currentThread()), saved, Waits.NEVER, 0);
        }

        protected final boolean hasWaiters() {
            return waiterCount() > 0;
        }

        protected final int getWaitQueueLength() {
            return waiterCount();
        }

        protected final Collection<Thread> getWaitingThreads() {
            return Tracked.listOf(waiters());
        }
    }
}
