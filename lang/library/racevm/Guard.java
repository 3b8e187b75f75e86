package racevm;

/**
 * Keeps other threads out of an operation of system code while it calls back into the program. It is
 * a reentrant lock that orders nothing.
 */
@Untracked
public final class Guard {
    private Thread owner;
    private int depth;

    public boolean isQuiet() {
        return owner == null || owner == Vm.currentThread();
    }

    /** Returns when no other thread is inside. That stays true until the caller's next call out. */
    public void awaitQuiet() {
        while (owner != null && owner != Vm.currentThread()) {
            Waits.awaitUninterruptibly(this);
        }
    }

    public void enter() {
        awaitQuiet();
        owner = Vm.currentThread();
        depth++;
    }

    public void exit() {
        if (--depth == 0) {
            owner = null;
            Vm.wakeAll(this);
        }
    }
}
