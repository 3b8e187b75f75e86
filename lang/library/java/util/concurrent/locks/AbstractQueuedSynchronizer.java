package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.concurrent.TimeUnit;
import racevm.Concurrent;
import racevm.Require;
import racevm.Vm;
import racevm.Waits;

/** The state orders as a volatile variable does. The queue orders nothing. */
@Concurrent
public abstract class AbstractQueuedSynchronizer extends AbstractOwnableSynchronizer implements Serializable {
    private int state;
    private Ticket first, last;
    private boolean contended;

    /** A place in the queue. Its thread waits in this object's wait queue. */
    private static final class Ticket {
        final Thread thread;
        Ticket next;

        /** Whether there was a release since the thread began its last try, which is the program's code. */
        boolean retry;

        Ticket(Thread thread) {
            this.thread = thread;
        }
    }

    protected AbstractQueuedSynchronizer() {}

    protected final int getState() {
        Vm.switchPoint();
        Vm.acquire(this);
        return state;
    }

    protected final void setState(int update) {
        Vm.switchPoint();
        state = update;
        Vm.release(this);
    }

    protected final boolean compareAndSetState(int expected, int update) {
        if (getState() != expected) {
            return false;
        }
        state = update;
        Vm.release(this);
        return true;
    }

    protected boolean tryAcquire(int argument) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryRelease(int argument) {
        throw new UnsupportedOperationException();
    }

    protected int tryAcquireShared(int argument) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryReleaseShared(int argument) {
        throw new UnsupportedOperationException();
    }

    protected boolean isHeldExclusively() {
        throw new UnsupportedOperationException();
    }

    // Acquiring and releasing

    public final void acquire(int argument) {
        if (!tryAcquire(argument)) {
            awaitTurn(enqueue(Vm.currentThread()), argument, false, Waits.NEVER, 0);
        }
    }

    public final void acquireShared(int argument) {
        if (tryAcquireShared(argument) < 0) {
            awaitTurn(enqueue(Vm.currentThread()), argument, true, Waits.NEVER, 0);
        }
    }

    public final void acquireInterruptibly(int argument) throws InterruptedException {
        acquireBy(argument, false, Waits.NEVER);
    }

    public final void acquireSharedInterruptibly(int argument) throws InterruptedException {
        acquireBy(argument, true, Waits.NEVER);
    }

    public final boolean tryAcquireNanos(int argument, long nanos) throws InterruptedException {
        return acquireBy(argument, false, Waits.after(nanos));
    }

    public final boolean tryAcquireSharedNanos(int argument, long nanos) throws InterruptedException {
        return acquireBy(argument, true, Waits.after(nanos));
    }

    public final boolean release(int argument) {
        return tryRelease(argument) && promptFirst();
    }

    public final boolean releaseShared(int argument) {
        return tryReleaseShared(argument) && promptFirst();
    }

    private boolean attempt(int argument, boolean shared) {
        return shared ? tryAcquireShared(argument) >= 0 : tryAcquire(argument);
    }

    private boolean acquireBy(int argument, boolean shared, long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        if (attempt(argument, shared)) {
            return true;
        }
        int outcome = awaitTurn(enqueue(Vm.currentThread()), argument, shared, deadline, Vm.INTERRUPTIBLE);
        if (outcome == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        return outcome == Vm.WOKEN;
    }

    /** Answers as Vm.await does. */
    private int awaitTurn(Ticket ticket, int argument, boolean shared, long deadline, int flags) {
        try {
            while (true) {
                ticket.retry = false;
                if (first == ticket && attempt(argument, shared)) {
                    return Vm.WOKEN;
                }
                long timeout = Waits.remaining(deadline);
                if (timeout == 0) {
                    return Vm.TIMED_OUT;
                }
                if (!ticket.retry && Vm.await(ticket, null, timeout, flags) == Vm.INTERRUPTED) {
                    return Vm.INTERRUPTED;
                }
            }
        } finally {
            dequeue(ticket);
        }
    }

    private Ticket before(Ticket ticket) {
        Ticket previous = first;
        while (previous.next != ticket) {
            previous = previous.next;
        }
        return previous;
    }

    private Ticket enqueue(Thread thread) {
        contended = true;
        Ticket ticket = new Ticket(thread);
        return last = first == null ? (first = ticket) : (last.next = ticket);
    }

    private void dequeue(Ticket ticket) {
        if (first == ticket) {
            first = ticket.next;
            promptFirst();
        } else {
            Ticket previous = before(ticket);
            previous.next = ticket.next;
            last = last == ticket ? previous : last;
        }
    }

    private boolean promptFirst() {
        if (first != null) {
            first.retry = true;
            Vm.wake(first);
        }
        return true;
    }

    private Ticket ticketOf(Thread thread) {
        Ticket ticket = first;
        while (ticket != null && ticket.thread != thread) {
            ticket = ticket.next;
        }
        return ticket;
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
        int length = 0;
        for (Ticket ticket = first; ticket != null; ticket = ticket.next) {
            length++;
        }
        return length;
    }

    public final Collection<Thread> getQueuedThreads() {
        ArrayList<Thread> newestFirst = new ArrayList<>();
        for (Ticket ticket = first; ticket != null; ticket = ticket.next) {
            newestFirst.add(0, ticket.thread);
        }
        return newestFirst;
    }

    public final boolean owns(ConditionObject condition) {
        return condition.synchronizer() == this;
    }

    public final boolean hasWaiters(ConditionObject condition) {
        return getWaitQueueLength(condition) > 0;
    }

    public final int getWaitQueueLength(ConditionObject condition) {
        if (!owns(condition)) {
            throw new IllegalArgumentException("Not owner");
        }
        requireHeld();
        return Vm.waiterCount(condition) + condition.entering;
    }

    private void requireHeld() {
        if (!isHeldExclusively()) {
            throw new IllegalMonitorStateException();
        }
    }

    @Override
    public String toString() {
        return super.toString() + "[State = " + getState() + ", " + (first == null ? "" : "non") + "empty queue]";
    }

    public class ConditionObject implements Condition, Serializable {
        /** The threads that are in tryRelease on their way into this object's wait queue. */
        private int entering;

        public ConditionObject() {}

        private AbstractQueuedSynchronizer synchronizer() {
            return AbstractQueuedSynchronizer.this;
        }

        private int releaseAndWait(long timeout, int flags) {
            requireHeld();
            boolean replaced = timeout == Vm.FOREVER && Waits.beginBlocking();
            int saved = getState();
            entering++;
            try {
                if (!release(saved)) {
                    throw new IllegalMonitorStateException();
                }
            } finally {
                entering--;
                Vm.wakeAll(synchronizer());
            }
            int outcome = timeout == 0 ? Vm.TIMED_OUT : Vm.await(this, null, timeout, flags | Vm.MAY_WAKE);
            Waits.endBlocking(replaced);
            Thread me = Vm.currentThread();
            awaitTurn(outcome == Vm.WOKEN ? ticketOf(me) : enqueue(me), saved, false, Waits.NEVER, 0);
            return outcome;
        }

        private boolean awaitSignal(long timeout) throws InterruptedException {
            Waits.checkInterrupt();
            int outcome = releaseAndWait(timeout, Vm.INTERRUPTIBLE);
            if (outcome == Vm.INTERRUPTED) {
                throw Waits.interruption();
            }
            return outcome != Vm.TIMED_OUT;
        }

        private boolean moveOneToQueue() {
            while (entering > 0) {
                Waits.awaitUninterruptibly(synchronizer());
            }
            Thread waiter = Vm.wake(this);
            if (waiter != null) {
                enqueue(waiter);
            }
            return waiter != null;
        }

        @Override
        public final void await() throws InterruptedException {
            awaitSignal(Vm.FOREVER);
        }

        @Override
        public final void awaitUninterruptibly() {
            releaseAndWait(Vm.FOREVER, 0);
        }

        @Override
        public final long awaitNanos(long nanos) throws InterruptedException {
            long timeout = nanos > 0 ? nanos : 0;
            long start = Vm.timeoutClock();
            awaitSignal(timeout);
            return timeout - (Vm.timeoutClock() - start);
        }

        @Override
        public final boolean await(long timeout, TimeUnit unit) throws InterruptedException {
            return awaitSignal(unit.toNanos(timeout > 0 ? timeout : 0));
        }

        @Override
        public final boolean awaitUntil(Date deadline) throws InterruptedException {
            return awaitSignal(LockCondition.nanosUntil(deadline.getTime()));
        }

        @Override
        public final void signal() {
            requireHeld();
            moveOneToQueue();
        }

        @Override
        public final void signalAll() {
            requireHeld();
            while (moveOneToQueue()) {}
        }
    }
}
