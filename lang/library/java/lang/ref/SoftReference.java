package java.lang.ref;

import racevm.Untracked;

/** The collector never clears it. */
@Untracked
public class SoftReference<T> extends Reference<T> {
    public SoftReference(T referent) {
        this(referent, null);
    }

    public SoftReference(T referent, ReferenceQueue<? super T> queue) {
        super(referent, queue, false);
    }
}
