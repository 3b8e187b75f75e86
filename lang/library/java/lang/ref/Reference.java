package java.lang.ref;

import racevm.Concurrent;
import racevm.Garbage;
import racevm.Untracked;
import racevm.Vm;

/**
 * Holds its referent strongly, except during {@code System.gc}. Other collections depend on the size of
 * the heap, which must have no say in what a program does.
 */
@Concurrent
public abstract class Reference<T> {
    /** The weak references that are not cleared yet, linked by {@code nextWeak}. */
    private static Reference<?> weak;

    private Reference<?> nextWeak;
    T referent;

    /** Null once this has been enqueued. */
    private ReferenceQueue<? super T> queue;

    Reference<?> nextInQueue;
    boolean isEnqueued;

    Reference(T referent, ReferenceQueue<? super T> queue, boolean isWeak) {
        this.referent = referent;
        this.queue = queue;
        if (queue != null) {
            Vm.release(this);
        }
        if (isWeak) {
            Vm.simplified("weak-references", "Java may clear a weak reference at any time, and not only in `System.gc`");
            nextWeak = weak;
            weak = this;
            Garbage.weakCollector = Reference::collect;
        }
    }

    private static void collect() {
        int count = 0;
        for (Reference<?> reference = weak; reference != null; reference = reference.nextWeak) {
            count++;
        }
        Reference<?>[] references = new Reference<?>[count];
        Object[] referents = new Object[count];
        for (int i = count - 1; i >= 0; i--) {
            references[i] = weak;
            referents[i] = weak.referent;
            weak.referent = null;
            weak = weak.nextWeak;
        }
        for (int i = 0; i < count; i++) {
            references[i] = referents[i] == null ? null : references[i];
        }
        Vm.collectWeakly(referents);
        for (int i = 0; i < count; i++) {
            if (references[i] != null) {
                references[i].restore(referents[i]);
            }
        }
    }

    @SuppressWarnings("unchecked")
    private void restore(Object survivor) {
        referent = (T) survivor;
        if (survivor == null) {
            nextWeak = null;
            join();
        } else {
            nextWeak = weak;
            weak = this;
        }
    }

    private boolean join() {
        if (queue == null) {
            return false;
        }
        queue.add(this);
        queue = null;
        return true;
    }

    public T get() {
        return referent;
    }

    public final boolean refersTo(T object) {
        return referent == object;
    }

    public void clear() {
        referent = null;
    }

    public boolean enqueue() {
        referent = null;
        return join();
    }

    public boolean isEnqueued() {
        return isEnqueued;
    }

    @Untracked
    public static void reachabilityFence(Object object) {}
}
