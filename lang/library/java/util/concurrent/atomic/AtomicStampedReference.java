package java.util.concurrent.atomic;

import racevm.Chance;
import racevm.Concurrent;
import racevm.Vm;

/** A reference and a stamp that order as one volatile variable. */
@Concurrent
public class AtomicStampedReference<V> {
    private V reference;
    private int stamp;

    public AtomicStampedReference(V reference, int stamp) {
        this.reference = reference;
        this.stamp = stamp;
    }

    public V getReference() {
        Vm.acquire(this);
        return reference;
    }

    public int getStamp() {
        Vm.acquire(this);
        return stamp;
    }

    public V get(int[] stampHolder) {
        Vm.acquire(this);
        V seen = reference;
        Holders.fill(stampHolder, stamp);
        return seen;
    }

    public void set(V reference, int stamp) {
        this.reference = reference;
        this.stamp = stamp;
        Vm.release(this);
    }

    public boolean compareAndSet(V expected, V update, int expectedStamp, int newStamp) {
        Vm.acquire(this);
        if (reference != expected || stamp != expectedStamp) {
            return false;
        }
        reference = update;
        stamp = newStamp;
        Vm.release(this);
        return true;
    }

    public boolean weakCompareAndSet(V expected, V update, int expectedStamp, int newStamp) {
        return !Chance.failsSpuriously() && compareAndSet(expected, update, expectedStamp, newStamp);
    }

    /** As in Java, this fails if another thread changes the stamp at the wrong moment. */
    public boolean attemptStamp(V expected, int newStamp) {
        int seen = stamp;
        Vm.switchPoint();
        return compareAndSet(expected, expected, seen, newStamp);
    }
}
