package java.util.concurrent.locks;

import racevm.Concurrent;
import racevm.Parking;
import racevm.Require;
import racevm.Vm;

/** Parking orders nothing: park may return for no reason, so Java promises no edge from unpark. */
@Concurrent
public class LockSupport {
    private LockSupport() {}

    public static void park() {
        Parking.park(null, Vm.FOREVER);
    }

    public static void park(Object blocker) {
        Parking.park(blocker, Vm.FOREVER);
    }

    public static void parkNanos(long nanos) {
        parkNanos(null, nanos);
    }

    public static void parkNanos(Object blocker, long nanos) {
        if (nanos > 0) {
            Parking.park(blocker, nanos);
        }
    }

    public static void parkUntil(long epochMillis) {
        parkUntil(null, epochMillis);
    }

    public static void parkUntil(Object blocker, long epochMillis) {
        parkNanos(blocker, LockCondition.nanosUntil(epochMillis));
    }

    public static void unpark(Thread thread) {
        if (thread != null) {
            Parking.unpark(thread);
        }
    }

    public static Object getBlocker(Thread thread) {
        return Parking.blockerOf(Require.nonNull(thread));
    }

    public static void setCurrentBlocker(Object blocker) {
        Parking.setBlocker(Vm.currentThread(), blocker);
    }
}
