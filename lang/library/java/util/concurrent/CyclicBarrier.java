package java.util.concurrent;

import racevm.Concurrent;
import racevm.Guard;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/** The arrivals of a round are ordered before its action, and both before its departures and the next action. */
@Concurrent
public class CyclicBarrier {
    private static final int TIMED_OUT = -1;

    private final int parties;
    private final Runnable action;
    private final Guard duringAction = new Guard();
    private Round round = new Round();

    /** The wait queue of one round's parties. */
    private static final class Round {
        int arrived;
        boolean passed;
        boolean broken;
    }

    public CyclicBarrier(int parties) {
        this(parties, null);
    }

    public CyclicBarrier(int parties, Runnable action) {
        Require.argument(parties > 0);
        this.parties = parties;
        this.action = action;
    }

    public int await() throws InterruptedException, BrokenBarrierException {
        boolean replaced = round.arrived + 1 < parties && Waits.beginBlocking();
        try {
            return arrive(Waits.NEVER);
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    public int await(long timeout, TimeUnit unit)
            throws InterruptedException, BrokenBarrierException, TimeoutException {
        int index = arrive(Waits.deadline(timeout, unit));
        if (index == TIMED_OUT) {
            throw new TimeoutException();
        }
        return index;
    }

    private int arrive(long deadline) throws InterruptedException, BrokenBarrierException {
        duringAction.awaitQuiet();
        Round mine = round;
        if (mine.broken) {
            throw new BrokenBarrierException();
        }
        if (Vm.isInterrupted(Vm.currentThread(), true)) {
            breakUp(mine);
            throw new InterruptedException();
        }
        int index = parties - ++mine.arrived;
        // A party that is missing from the queue has given up, and is about to break the round.
        if (index == 0 && Vm.waiterCount(mine) == parties - 1) {
            trip(mine);
            return 0;
        }
        return awaitOthers(mine, deadline) ? index : TIMED_OUT;
    }

    private boolean awaitOthers(Round mine, long deadline) throws InterruptedException, BrokenBarrierException {
        long timeout = Waits.remaining(deadline);
        int outcome = timeout == 0 ? Vm.TIMED_OUT : Vm.await(mine, null, timeout, Vm.INTERRUPTIBLE);
        if (outcome != Vm.WOKEN) {
            duringAction.awaitQuiet();
        }
        if (mine.broken) {
            throw new BrokenBarrierException();
        }
        if (mine.passed) {
            if (action != null) {
                Vm.acquire(mine);
            }
            return true;
        }
        breakUp(mine);
        if (outcome == Vm.INTERRUPTED) {
            throw Waits.interruption();
        }
        return false;
    }

    private void trip(Round mine) {
        Vm.barrier(mine);
        if (action != null) {
            duringAction.enter();
            try {
                Vm.acquire(this);
                action.run();
                Vm.release(mine);
            } catch (Throwable failure) {
                breakUp(mine);
                throw failure;
            } finally {
                Vm.release(this);
                duringAction.exit();
            }
        }
        mine.passed = true;
        round = new Round();
        Vm.wakeAll(mine);
    }

    private static void breakUp(Round round) {
        round.broken = true;
        round.arrived = 0;
        Vm.wakeAll(round);
    }

    public void reset() {
        duringAction.awaitQuiet();
        breakUp(round);
        round = new Round();
    }

    public boolean isBroken() {
        duringAction.awaitQuiet();
        return round.broken;
    }

    public int getNumberWaiting() {
        duringAction.awaitQuiet();
        return round.arrived;
    }

    @Untracked
    public int getParties() {
        return parties;
    }
}
