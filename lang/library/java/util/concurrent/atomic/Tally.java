package java.util.concurrent.atomic;

import racevm.Chance;
import racevm.Concurrent;
import racevm.Vm;

/**
 * What the adders and accumulators share. A double travels as its bits.
 *
 * <p>Java spreads the updates over cells, and reads those one by one. So an update is ordered before later
 * reads but not before other updates, and a read may see any choice of the updates that overlap it. A check
 * tries each choice. For that it keeps a list of the updates, whose older part only the readers hold on to.
 */
@Concurrent
abstract class Tally extends Number {
    private final long identity;

    /** The empty end of the list, which the next update fills in. Null outside a check. */
    private Update upcoming = Vm.isChecking() ? new Update() : null;

    private static final class Update {
        long operand;
        boolean isReset;
        Update next;
    }

    Tally(long identity) {
        this.identity = identity;
    }

    abstract long peek();

    abstract void poke(long update);

    abstract long combine(long total, long operand);

    /** The function may be the program's, so another thread may get in between. Then it runs again. */
    final void fold(long operand) {
        long old, update;
        do {
            old = peek();
            update = combine(old, operand);
        } while (peek() != old);
        poke(update);
        updated(operand, false);
    }

    final void updated(long operand, boolean isReset) {
        Vm.release(this);
        if (upcoming != null) {
            upcoming.operand = operand;
            upcoming.isReset = isReset;
            upcoming = upcoming.next = new Update();
        }
    }

    final long total() {
        Vm.acquire(this);
        long total = peek();
        Update update = upcoming;
        if (update == null || !isOverlappedUnevenly(update)) {
            return total;
        }
        for (Update end = upcoming; update != end; update = update.next) {
            if (update.isReset) {
                admitAtomicReset();
            } else if (Chance.unlikely()) {
                Vm.acquire(this);
                total = combine(total, update.operand);
            }
        }
        return total;
    }

    final long totalThenReset() {
        if (upcoming != null && isOverlappedUnevenly(upcoming)) {
            admitAtomicReset();
        }
        Vm.acquire(this);
        long total = peek();
        poke(identity);
        updated(identity, true);
        return total;
    }

    public void reset() {
        if (upcoming != null && isOverlappedUnevenly(upcoming)) {
            admitAtomicReset();
        }
        poke(identity);
        updated(identity, true);
    }

    /**
     * Lets other threads in, and says whether it matters which of their updates are seen. Any few of equal
     * updates add up as the first few do, and another schedule puts the whole read after those.
     */
    private boolean isOverlappedUnevenly(Update first) {
        Vm.switchPoint();
        for (Update update = first; update != upcoming; update = update.next) {
            if (update.isReset || update.operand != first.operand) {
                return true;
            }
        }
        return false;
    }

    private static void admitAtomicReset() {
        Vm.simplified("adder-reset", "Java resets an adder cell by cell, and another thread used it meanwhile");
    }
}
