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
        // A giver who is no longer in the queue has given up.
        if (other != null && Vm.wake(other) != null) {
            waiting = null;
            other.answer = mine;
            return other;
        }
        waiting = mine;
        Waits.await(mine, deadline);
        return mine.answer;
    }
}
