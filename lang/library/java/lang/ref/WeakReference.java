package java.lang.ref;

import racevm.Untracked;

@Untracked
public class WeakReference<T> extends Reference<T> {
    public WeakReference(T referent) {
        this(referent, null);
    }

    public WeakReference(T referent, ReferenceQueue<? super T> queue) {
        super(referent, queue, true);
    }
}
