package racevm;

import java.util.Collection;

/**
 * Threads that wait in turn for a lock, permits or room in a queue. Only the first may go on, so they
 * never overtake each other; whether newcomers may is the owner's choice. The line orders nothing.
 *
 * <p>The owner calls {@link #advance} after each change that may admit the first thread, and that
 * includes a thread's taking what it waited for.
 */
@Untracked
public abstract class WaitingLine {
    public static final int ANY_REQUEST = -1;

    public int length;

    private ThreadSlots first;
    private ThreadSlots last;

    /** Whether a thread with this request could be served now. */
    protected abstract boolean admits(int request);

    /** Whether a thread that is woken, but interrupted before it runs, gives up. In Java's locks it does. */
    protected boolean interruptOvertakes() {
        return false;
    }

    public final void advance() {
        if (first != null && admits(first.request)) {
            Vm.wake(first);
        }
    }

    /** Waits until the request can be served. Returns false if the deadline comes first. */
    public final boolean await(int request, Object lock, long deadline, int flags) throws InterruptedException {
        if (deadline == Waits.NOW) {
            return false;
        }
        add(Vm.currentThread(), request);
        int outcome = awaitTurn(lock, deadline, flags | Vm.INTERRUPTIBLE);
        if (outcome == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        return outcome == Vm.WOKEN;
    }

    public final void awaitUninterruptibly(int request, Object lock, int flags) {
        add(Vm.currentThread(), request);
        awaitTurn(lock, Waits.NEVER, flags);
    }

    public final void add(ThreadSlots thread, int request) {
        thread.request = request;
        if (last == null) {
            first = thread;
        } else {
            last.nextInLine = thread;
        }
        last = thread;
        length++;
    }

    /** Waits in the line, which the current thread stands in, and leaves it. Answers as Vm.await does. */
    public final int awaitTurn(Object lock, long deadline, int flags) {
        ThreadSlots me = Vm.currentThread();
        while (!isTurnOf(me)) {
            long timeout = Waits.remaining(deadline);
            if (timeout == 0 || givesUp(me, Vm.await(me, lock, timeout, flags), flags)) {
                remove(me);
                advance();
                return timeout == 0 ? Vm.TIMED_OUT : Vm.INTERRUPTED;
            }
        }
        remove(me);
        return Vm.WOKEN;
    }

    private boolean isTurnOf(ThreadSlots thread) {
        return first == thread && admits(thread.request);
    }

    /** An interrupted thread may have been awake all along, and see its turn before it sees the interrupt. */
    private boolean givesUp(ThreadSlots me, int outcome, int flags) {
        boolean interrupted = outcome == Vm.INTERRUPTED || interruptOvertakes() && Waits.isInterrupted(flags);
        return interrupted && !(isTurnOf(me) && Chance.unlikely());
    }

    private void remove(ThreadSlots thread) {
        ThreadSlots previous = null;
        for (ThreadSlots other = first; other != thread; other = other.nextInLine) {
            previous = other;
        }
        if (previous == null) {
            first = thread.nextInLine;
        } else {
            previous.nextInLine = thread.nextInLine;
        }
        if (last == thread) {
            last = previous;
        }
        thread.nextInLine = null;
        length--;
    }

    public final boolean firstRequests(int request) {
        return first != null && first.request == request;
    }

    public final boolean contains(ThreadSlots thread) {
        Require.nonNull(thread);
        ThreadSlots other = first;
        while (other != null && other != thread) {
            other = other.nextInLine;
        }
        return other != null;
    }

    /** The threads that wait with this request, newest first, as Java lists them. */
    public final Collection<Thread> threads(int request) {
        Vm.switchPoint();
        int index = 0;
        for (ThreadSlots thread = first; thread != null; thread = thread.nextInLine) {
            index += request == ANY_REQUEST || thread.request == request ? 1 : 0;
        }
        Thread[] threads = new Thread[index];
        for (ThreadSlots thread = first; thread != null; thread = thread.nextInLine) {
            if (request == ANY_REQUEST || thread.request == request) {
                threads[--index] = (Thread) thread;
            }
        }
        return Tracked.listOf(threads);
    }
}
