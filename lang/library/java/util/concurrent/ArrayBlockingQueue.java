package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import racevm.Concurrent;
import racevm.Require;

@Concurrent
public class ArrayBlockingQueue<E> extends BlockingElements<E> implements BlockingQueue<E>, Serializable {
    public ArrayBlockingQueue(int capacity) {
        super(capacity, false);
    }

    public ArrayBlockingQueue(int capacity, boolean fair) {
        super(capacity, fair);
    }

    public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> items) {
        super(capacity, fair);
        linkAll(items);
        Require.argument(length <= capacity);
    }
}
