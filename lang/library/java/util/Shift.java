package java.util;

import racevm.Untracked;
import racevm.Vm;

/**
 * Moves a list's elements along its array, out of the detector's sight and so at the speed of memory. No
 * race is lost: the list then writes its size, which every other access reads.
 */
@Untracked
final class Shift {
    private Shift() {}

    static void within(Object[] items, int from, int to, int count) {
        Vm.arraycopy(items, from, items, to, count);
    }
}
