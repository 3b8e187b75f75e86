package java.util.concurrent.atomic;

import racevm.Chance;
import racevm.Concurrent;
import racevm.Vm;

/** A reference and a mark that order as one volatile variable. */
@Concurrent
public class AtomicMarkableReference<V> {
    private V reference;
    private boolean mark;

    public AtomicMarkableReference(V reference, boolean mark) {
        this.reference = reference;
        this.mark = mark;
    }

    public V getReference() {
        Vm.acquire(this);
        return reference;
    }

    public boolean isMarked() {
        Vm.acquire(this);
        return mark;
    }

    public V get(boolean[] markHolder) {
        Vm.acquire(this);
        V seen = reference;
        Holders.fill(markHolder, mark);
        return seen;
    }

    public void set(V reference, boolean mark) {
        this.reference = reference;
        this.mark = mark;
        Vm.release(this);
    }

    public boolean compareAndSet(V expected, V update, boolean expectedMark, boolean newMark) {
        Vm.acquire(this);
        if (reference != expected || mark != expectedMark) {
            return false;
        }
        reference = update;
        mark = newMark;
        Vm.release(this);
        return true;
    }

    public boolean weakCompareAndSet(V expected, V update, boolean expectedMark, boolean newMark) {
        return !Chance.failsSpuriously() && compareAndSet(expected, update, expectedMark, newMark);
    }

    /** As in Java, this fails if another thread changes the mark at the wrong moment. */
    public boolean attemptMark(V expected, boolean newMark) {
        boolean seen = mark;
        Vm.switchPoint();
        return compareAndSet(expected, expected, seen, newMark);
    }
}
