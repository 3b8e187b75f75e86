package java.lang;

import racevm.Untracked;
import racevm.Vm;

/** A virtual thread's text. It stands apart so that other programs need not compile it. */
@Untracked
final class VirtualThread extends Thread {
    VirtualThread(ThreadGroup group, Runnable task, String name, boolean inheritLocals) {
        super(group, task, name, 0, inheritLocals);
    }

    /** A running virtual thread names its carrier. Ours have none, so the id picks one of Java's names. */
    @Override
    public String toString() {
        State state = this == Vm.currentThread() ? State.RUNNABLE : hasEnded() ? State.TERMINATED : getState();
        String name = getName();
        return "VirtualThread[#" + id + (name.isEmpty() ? "" : "," + name) + "]/" + switch (state) {
            case NEW -> "new";
            case RUNNABLE -> "runnable@ForkJoinPool-1-worker-"
                    + ((id - RESERVED_IDS - 2) % Runtime.getRuntime().availableProcessors() + 1);
            case BLOCKED -> "blocked";
            case WAITING -> "waiting";
            case TIMED_WAITING -> "timed_waiting";
            case TERMINATED -> "terminated";
        };
    }
}
