package java.util.concurrent;

import racevm.Concurrent;
import racevm.Guard;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/**
 * The arrivals of a phase are ordered before onAdvance, and both before whoever learns of the advance.
 *
 * <p>In a tree of phasers the root has the phase, and a child with parties is one party of its parent.
 */
@Concurrent
public class Phaser {
    private static final int MAX_PARTIES = 65535;

    private final Phaser parent;
    private final Phaser root;
    private int parties;
    private int arrived;

    /** The phase that {@code arrived} counts for. A child catches up when it is next used. */
    private Phase counted;

    // These are used in the root only.
    private final Guard advancing = new Guard();
    private Phase current;
    private Phase previous;
    private boolean terminated;

    /** The clock and the wait queue of one phase. */
    private static final class Phase {
        final int number;

        Phase(int number) {
            this.number = number;
        }
    }

    public Phaser() {
        this(null, 0);
    }

    public Phaser(int parties) {
        this(null, parties);
    }

    public Phaser(Phaser parent) {
        this(parent, 0);
    }

    public Phaser(Phaser parent, int parties) {
        if (parties < 0 || parties > MAX_PARTIES) {
            throw new IllegalArgumentException("Illegal number of parties");
        }
        this.parent = parent;
        root = parent == null ? this : parent.root;
        if (parent == null) {
            current = new Phase(0);
        }
        addParties(parties);
    }

    /** Negative once the phaser has terminated. Learning it is ordered after the last advance. */
    private int phaseNumber() {
        if (root.previous != null) {
            Vm.acquire(root.previous);
        }
        return root.terminated ? root.current.number | Integer.MIN_VALUE : root.current.number;
    }

    private int arrivals() {
        return counted == root.current ? arrived : 0;
    }

    public int register() {
        return addParties(1);
    }

    public int bulkRegister(int count) {
        if (count < 0) {
            throw new IllegalArgumentException();
        }
        return addParties(count);
    }

    private int addParties(int count) {
        if (count == 0) {
            return phaseNumber();
        }
        root.advancing.awaitQuiet();
        while (parent != null && parties > 0 && arrivals() == parties && !root.terminated) {
            Waits.awaitUninterruptibly(root.current);
        }
        if (count > MAX_PARTIES - parties) {
            throw new IllegalStateException("Attempt to register more than " + MAX_PARTIES + " parties for " + this);
        }
        if (!root.terminated) {
            if (parent != null && parties == 0) {
                parent.addParties(1);
            }
            parties += count;
        }
        return phaseNumber();
    }

    public int arrive() {
        return countArrival(false);
    }

    public int arriveAndDeregister() {
        return countArrival(true);
    }

    public int arriveAndAwaitAdvance() {
        Phase phase = root.current;
        int number = countArrival(false);
        if (number < 0) {
            return number;
        }
        if (phase == root.current && !root.terminated) {
            return awaitEnd(phase);
        }
        return root.previous == phase ? phase.number + 1 & Integer.MAX_VALUE : phaseNumber();
    }

    private int countArrival(boolean leaving) {
        int number = phaseNumber();
        if (number < 0) {
            return number;
        }
        if (arrivals() == parties) {
            throw new IllegalStateException("Attempted arrival of unregistered party for " + this);
        }
        arrived = arrivals() + (leaving ? 0 : 1);
        parties -= leaving ? 1 : 0;
        counted = root.current;
        Vm.release(counted);
        if (arrived == parties) {
            if (parent == null) {
                advance();
            } else {
                boolean isEmpty = parties == 0;
                if (!isEmpty) {
                    Vm.switchPoint();
                }
                parent.countArrival(isEmpty);
            }
        }
        return number;
    }

    private void advance() {
        Phase ending = current;
        Vm.acquire(ending);
        advancing.enter();
        try {
            // Until the phase changes, no party is left to arrive, and one more arrival is an error.
            Vm.switchPoint();
            boolean last = onAdvance(ending.number, parties);
            terminated |= last;
        } finally {
            advancing.exit();
        }
        Vm.release(ending);
        previous = ending;
        current = new Phase(ending.number + 1 & Integer.MAX_VALUE);
        Vm.wakeAll(ending);
    }

    protected boolean onAdvance(int phase, int registeredParties) {
        return registeredParties == 0;
    }

    public int awaitAdvance(int phase) {
        return phase == phaseNumber() && phase >= 0 ? awaitEnd(root.current) : alreadyPast(phase);
    }

    public int awaitAdvanceInterruptibly(int phase) throws InterruptedException {
        if (phase != phaseNumber() || phase < 0) {
            return alreadyPast(phase);
        }
        awaitEndBy(root.current, Waits.NEVER);
        return phaseNumber();
    }

    public int awaitAdvanceInterruptibly(int phase, long timeout, TimeUnit unit)
            throws InterruptedException, TimeoutException {
        long deadline = Waits.deadline(timeout, unit);
        if (phase != phaseNumber() || phase < 0) {
            return alreadyPast(phase);
        }
        if (!awaitEndBy(root.current, deadline)) {
            throw new TimeoutException();
        }
        return phaseNumber();
    }

    private int alreadyPast(int phase) {
        return phase < 0 ? phase : phaseNumber();
    }

    private int awaitEnd(Phase phase) {
        boolean replaced = Waits.beginBlocking();
        while (phase == root.current && !root.terminated) {
            Waits.awaitUninterruptibly(phase);
        }
        Waits.endBlocking(replaced);
        return phaseNumber();
    }

    private boolean awaitEndBy(Phase phase, long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        boolean replaced = Waits.beginBlocking();
        try {
            while (phase == root.current && !root.terminated) {
                if (!Waits.await(phase, deadline)) {
                    return false;
                }
            }
            return true;
        } finally {
            Waits.endBlocking(replaced);
        }
    }

    public void forceTermination() {
        root.terminated = true;
        Vm.wakeAll(root.current);
    }

    public boolean isTerminated() {
        return root.terminated && phaseNumber() < 0;
    }

    public final int getPhase() {
        return phaseNumber();
    }

    public int getRegisteredParties() {
        return parties;
    }

    public int getArrivedParties() {
        return arrivals();
    }

    public int getUnarrivedParties() {
        return parties - arrivals();
    }

    @Untracked
    public Phaser getParent() {
        return parent;
    }

    @Untracked
    public Phaser getRoot() {
        return root;
    }

    @Override
    public String toString() {
        String state = "[phase = " + phaseNumber() + " parties = " + parties + " arrived = " + arrivals() + "]";
        return super.toString() + state;
    }
}
