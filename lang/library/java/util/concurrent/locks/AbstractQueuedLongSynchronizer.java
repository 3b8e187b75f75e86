package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import racevm.Concurrent;
import racevm.Waits;

/** The signatures of a {@link QueuedSynchronizer} whose state is a long. */
@Concurrent
public abstract class AbstractQueuedLongSynchronizer extends QueuedSynchronizer implements Serializable {
    public AbstractQueuedLongSynchronizer() {}

    protected final long getState() { return load(); }
    protected final void setState(long update) { store(update); }
    protected final boolean compareAndSetState(long expected, long update) { return swap(expected, update); }

    protected boolean tryAcquire(long argument) { throw new UnsupportedOperationException(); }
    protected boolean tryRelease(long argument) { throw new UnsupportedOperationException(); }
    protected long tryAcquireShared(long argument) { throw new UnsupportedOperationException(); }
    protected boolean tryReleaseShared(long argument) { throw new UnsupportedOperationException(); }

    @Override
    final boolean attempt(long argument, int mode) {
        return mode == SHARED ? tryAcquireShared(argument) >= 0 : tryAcquire(argument);
    }

    @Override
    final boolean attemptRelease(long argument, int mode) {
        return mode == SHARED ? tryReleaseShared(argument) : tryRelease(argument);
    }

    public final void acquire(long argument) { acquireUninterruptibly(argument, EXCLUSIVE); }
    public final void acquireShared(long argument) { acquireUninterruptibly(argument, SHARED); }
    public final boolean release(long argument) { return releaseIn(argument, EXCLUSIVE); }
    public final boolean releaseShared(long argument) { return releaseIn(argument, SHARED); }

    public final void acquireInterruptibly(long argument) throws InterruptedException {
        acquireBy(argument, EXCLUSIVE, Waits.NEVER);
    }

    public final void acquireSharedInterruptibly(long argument) throws InterruptedException {
        acquireBy(argument, SHARED, Waits.NEVER);
    }

    public final boolean tryAcquireNanos(long argument, long nanos) throws InterruptedException {
        return acquireBy(argument, EXCLUSIVE, Waits.after(nanos));
    }

    public final boolean tryAcquireSharedNanos(long argument, long nanos) throws InterruptedException {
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
            super(AbstractQueuedLongSynchronizer.this);
        }
    }
}
