package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import racevm.Concurrent;

@Concurrent
public class LinkedBlockingQueue<E> extends BatchedElements<E> implements BlockingQueue<E>, Serializable {
    public LinkedBlockingQueue() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingQueue(int capacity) {
        super(capacity, true);
    }

    public LinkedBlockingQueue(Collection<? extends E> items) {
        this();
        linkAll(checked(items));
    }
}
