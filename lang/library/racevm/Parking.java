package racevm;

/** A thread's permit for LockSupport. A parked thread waits in the wait queue of its own Thread. */
@Untracked
public final class Parking {
    private Parking() {}

    public static void park(Object blocker, long timeout) {
        ThreadSlots thread = Vm.currentThread();
        if (!thread.hasPermit) {
            thread.blocker = blocker;
            // Programs park with a timeout in order to pause, so the timeout is meant to pass.
            int delay = timeout == Vm.FOREVER ? 0 : Vm.DELAY;
            Vm.await(thread, null, timeout, Vm.INTERRUPTIBLE | Vm.MAY_WAKE | delay);
            thread.blocker = null;
        }
        thread.hasPermit = false;
    }

    public static void unpark(ThreadSlots thread) {
        thread.hasPermit = true;
        Vm.wake(thread);
    }

    /** An unpark of a platform thread that has not started is lost. */
    public static void dropPermit(ThreadSlots thread) {
        thread.hasPermit = false;
    }

    public static Object blockerOf(ThreadSlots thread) {
        return thread.blocker;
    }

    public static void setBlocker(ThreadSlots thread, Object blocker) {
        thread.blocker = blocker;
    }
}
