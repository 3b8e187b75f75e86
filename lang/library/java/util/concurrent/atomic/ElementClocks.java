package java.util.concurrent.atomic;

import racevm.Untracked;
import racevm.Vm;

/** A clock for each element of an atomic array, made when the element is first written. */
@Untracked
final class ElementClocks {
    private final Object[] clocks;

    ElementClocks(int length) {
        clocks = new Object[length];
    }

    void acquire(int index) {
        Object clock = clocks[index];
        if (clock != null) {
            Vm.acquire(clock);
        }
    }

    void release(int index) {
        if (clocks[index] == null) {
            clocks[index] = new Object();
        }
        Vm.release(clocks[index]);
    }
}
