package java.lang.ref;

import racevm.Untracked;

@Untracked
public class PhantomReference<T> extends Reference<T> {
    public PhantomReference(T referent, ReferenceQueue<? super T> queue) {
        super(referent, queue, true);
    }

    @Override
    public T get() {
        return null;
    }
}
