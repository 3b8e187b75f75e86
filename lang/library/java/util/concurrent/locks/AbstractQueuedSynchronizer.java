package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import racevm.Concurrent;
import racevm.Waits;

/** The signatures of a {@link QueuedSynchronizer} whose state is an int. */
@Concurrent
public abstract class AbstractQueuedSynchronizer extends QueuedSynchronizer implements Serializable {
    protected AbstractQueuedSynchronizer() {}

    protected final int getState() { return (int) load(); }
    protected final void setState(int update) { store(update); }
    protected final boolean compareAndSetState(int expected, int update) { return swap(expected, update); }

    protected boolean tryAcquire(int argument) { throw new UnsupportedOperationException(); }
    protected boolean tryRelease(int argument) { throw new UnsupportedOperationException(); }
    protected int tryAcquireShared(int argument) { throw new UnsupportedOperationException(); }
    protected boolean tryReleaseShared(int argument) { throw new UnsupportedOperationException(); }

    @Override
    final boolean attempt(long argument, int mode) {
        return mode == SHARED ? tryAcquireShared((int) argument) >= 0 : tryAcquire((int) argument);
    }

    @Override
    final boolean attemptRelease(long argument, int mode) {
        return mode == SHARED ? tryReleaseShared((int) argument) : tryRelease((int) argument);
    }

    public final void acquire(int argument) { acquireUninterruptibly(argument, EXCLUSIVE); }
    public final void acquireShared(int argument) { acquireUninterruptibly(argument, SHARED); }
    public final boolean release(int argument) { return releaseIn(argument, EXCLUSIVE); }
    public final boolean releaseShared(int argument) { return releaseIn(argument, SHARED); }

    public final void acquireInterruptibly(int argument) throws InterruptedException {
        acquireBy(argument, EXCLUSIVE, Waits.NEVER);
    }

    public final void acquireSharedInterruptibly(int argument) throws InterruptedException {
        acquireBy(argument, SHARED, Waits.NEVER);
    }

    public final boolean tryAcquireNanos(int argument, long nanos) throws InterruptedException {
        return acquireBy(argument, EXCLUSIVE, Waits.after(nanos));
    }

    public final boolean tryAcquireSharedNanos(int argument, long nanos) throws InterruptedException {
        return acquireBy(argument, SHARED, Waits.after(nanos));
    }

    public final boolean owns(ConditionObject condition) { return condition.synchronizer == this; }
    public final boolean hasWaiters(ConditionObject condition) { return owned(condition).hasWaiters(); }
    public final int getWaitQueueLength(ConditionObject condition) { return owned(condition).getWaitQueueLength(); }

    public final Collection<Thread> getWaitingThreads(ConditionObject condition) {
        return owned(condition).getWaitingThreads();
    }

    public class ConditionObject extends QueuedCondition implements Serializable {
        public ConditionObject() {
            super(AbstractQueuedSynchronizer.this);
        }
    }
}
