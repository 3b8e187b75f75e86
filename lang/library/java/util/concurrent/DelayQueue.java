package java.util.concurrent;

import java.util.Collection;
import racevm.Concurrent;
import racevm.Vm;

@Concurrent
public class DelayQueue<E extends Delayed> extends HeapQueue<E> implements BlockingQueue<E> {
    public DelayQueue() {
        super(null);
    }

    public DelayQueue(Collection<? extends E> items) {
        this();
        addAll(items);
    }

    // These four take a Delayed after erasure, which a subclass of the raw type can tell.

    @Override
    public boolean add(E item) {
        return offer(item);
    }

    @Override
    public boolean offer(E item) {
        return super.offer(item);
    }

    @Override
    public boolean offer(E item, long timeout, TimeUnit unit) {
        return offer(item);
    }

    @Override
    public void put(E item) {
        offer(item);
    }

    @Override
    long delayOf(Element<E> element) {
        if (!heap.isExposed(element)) {
            return element.item.getDelay(TimeUnit.NANOSECONDS);
        }
        guard.enter();
        try {
            return element.get().getDelay(TimeUnit.NANOSECONDS);
        } finally {
            Vm.release(element);
            guard.exit();
        }
    }
}
