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
    private final Guard tripping = new Guard();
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
        tripping.awaitQuiet();
        Round mine = round;
        if (mine.broken) {
            throw new BrokenBarrierException();
        }
        if (Vm.isInterrupted(Vm.currentThread(), true)) {
            breakUp(mine);
            throw new InterruptedException();
        }
        int index = parties - ++mine.arrived;
        if (index == 0) {
            trip(mine);
            return 0;
        }
        return awaitOthers(mine, deadline) ? index : TIMED_OUT;
    }

    private boolean awaitOthers(Round mine, long deadline) throws InterruptedException, BrokenBarrierException {
        long timeout = Waits.remaining(deadline);
        int outcome = timeout == 0 ? Vm.TIMED_OUT : Vm.await(mine, null, timeout, Vm.INTERRUPTIBLE);
        // The last party came before this one could give up, and now waits for it to rejoin the others.
        if (outcome != Vm.WOKEN && mine.arrived == parties && !mine.passed) {
            Vm.wake(this);
            Waits.awaitUninterruptibly(mine);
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
        tripping.enter();
        try {
            // The barrier rule covers only those in the queue, which an interrupt or a timeout makes a party leave.
            while (Vm.waiterCount(mine) < parties - 1) {
                Waits.awaitUninterruptibly(this);
            }
            Vm.barrier(mine);
            if (action != null) {
                runAction(mine);
            }
        } finally {
            tripping.exit();
        }
        mine.passed = true;
        round = new Round();
        Vm.wakeAll(mine);
    }

    private void runAction(Round mine) {
        try {
            Vm.acquire(this);
            action.run();
            Vm.release(mine);
        } catch (Throwable failure) {
            breakUp(mine);
            throw failure;
        } finally {
            Vm.release(this);
        }
    }

    private static void breakUp(Round round) {
        round.broken = true;
        round.arrived = 0;
        Vm.wakeAll(round);
    }

    public void reset() {
        tripping.awaitQuiet();
        breakUp(round);
        round = new Round();
    }

    public boolean isBroken() {
        tripping.awaitQuiet();
        return round.broken;
    }

    public int getNumberWaiting() {
        tripping.awaitQuiet();
        return round.arrived;
    }

    @Untracked
    public int getParties() {
        return parties;
    }
}
