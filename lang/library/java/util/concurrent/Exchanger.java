package java.util.concurrent;

import racevm.Concurrent;
import racevm.Vm;
import racevm.Waits;

/** Each of two partners is ordered before the other's return, and before nobody else's. */
@Concurrent
public class Exchanger<V> {
    private Offer<V> waiting;

    /** An item, the clock of its giver, and the queue in which the giver waits. */
    private static final class Offer<V> {
        final V item;
        Offer<V> answer;

        Offer(V item) {
            this.item = item;
            Vm.release(this);
        }

        V accept() {
            Vm.acquire(this);
            return item;
        }
    }

    public Exchanger() {}

    public V exchange(V item) throws InterruptedException {
        return meet(item, Waits.NEVER).accept();
    }

    public V exchange(V item, long timeout, TimeUnit unit) throws InterruptedException, TimeoutException {
        Offer<V> other = meet(item, Waits.deadline(timeout, unit));
        if (other == null) {
            throw new TimeoutException();
        }
        return other.accept();
    }

    /** The partner's offer, or null at the deadline. */
    private Offer<V> meet(V item, long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        Offer<V> mine = new Offer<>(item);
        Offer<V> other = waiting;
        if (other != null) {
            waiting = null;
            other.answer = mine;
            Vm.wake(other);
            return other;
        }
        waiting = mine;
        long timeout = Waits.remaining(deadline);
        int outcome = timeout == 0 ? Vm.TIMED_OUT : Vm.await(mine, null, timeout, Vm.INTERRUPTIBLE);
        // A partner who comes between an interrupt or a timeout and this line is still in time.
        if (mine.answer == null) {
            waiting = null;
            if (outcome == Vm.INTERRUPTED) {
                throw Waits.interruption();
            }
        }
        return mine.answer;
    }
}
