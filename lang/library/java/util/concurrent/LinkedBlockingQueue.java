package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import racevm.Concurrent;

@Concurrent
public class LinkedBlockingQueue<E> extends BlockingElements<E> implements BlockingQueue<E>, Serializable {
    public LinkedBlockingQueue() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingQueue(int capacity) {
        super(capacity, false);
    }

    public LinkedBlockingQueue(Collection<? extends E> items) {
        this();
        linkAll(items);
    }
}
