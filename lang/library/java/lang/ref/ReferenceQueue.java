package java.lang.ref;

import racevm.Concurrent;
import racevm.Vm;

/** Making a reference, or enqueueing it by hand, is ordered before getting it from here. */
@Concurrent
public class ReferenceQueue<T> {
    private Reference<?> newest;

    void add(Reference<?> reference) {
        Vm.release(reference);
        reference.isEnqueued = true;
        reference.nextInQueue = newest;
        newest = reference;
        Vm.wakeAll(this);
    }

    @SuppressWarnings("unchecked")
    public Reference<? extends T> poll() {
        Reference<?> reference = newest;
        if (reference != null) {
            Vm.acquire(reference);
            newest = reference.nextInQueue;
            reference.nextInQueue = null;
            reference.isEnqueued = false;
        }
        return (Reference<? extends T>) reference;
    }

    public Reference<? extends T> remove() throws InterruptedException {
        return remove(0);
    }

    public Reference<? extends T> remove(long millis) throws InterruptedException {
        if (millis < 0) {
            throw new IllegalArgumentException("Negative timeout value");
        }
        long timeout = millis == 0 ? Vm.FOREVER : Math.min(millis, Long.MAX_VALUE / 1_000_000) * 1_000_000;
        while (newest == null && Vm.await(this, null, timeout, Vm.INTERRUPTIBLE) != Vm.TIMED_OUT) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
        }
        return poll();
    }
}
