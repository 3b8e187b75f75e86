package java.util.concurrent.atomic;

import racevm.Chance;
import racevm.Untracked;
import racevm.Vm;

/**
 * The modes in which an atomic variable is accessed, and the edges that each gives.
 *
 * <p>Below VOLATILE, Java lets threads disagree on the order of accesses. Here they never do, so an
 * execution that uses such a mode proves nothing.
 */
@Untracked
final class Mode {
    /** PLAIN stands for the opaque mode too. */
    static final int PLAIN = 0, ACQUIRE = 1, RELEASE = 2, VOLATILE = ACQUIRE | RELEASE;

    private Mode() {}

    /** A variable that has never been released may have no clock. */
    static void read(Object clock, int mode) {
        admitIfWeak(mode);
        if ((mode & ACQUIRE) != 0 && clock != null) {
            Vm.acquire(clock);
        }
    }

    static void written(Object clock, int mode) {
        admitIfWeak(mode);
        if ((mode & RELEASE) != 0) {
            Vm.release(clock);
        }
    }

    private static void admitIfWeak(int mode) {
        if (mode != VOLATILE) {
            Chance.admitWeakMode();
        }
    }
}
