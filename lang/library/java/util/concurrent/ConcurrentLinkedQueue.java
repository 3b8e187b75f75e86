package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Queue;
import racevm.Concurrent;

@Concurrent
public class ConcurrentLinkedQueue<E> extends LockFreeElements<E> implements Queue<E>, Serializable {
    public ConcurrentLinkedQueue() {}

    public ConcurrentLinkedQueue(Collection<? extends E> items) {
        linkAll(checked(items));
    }

    @Override
    public boolean addAll(Collection<? extends E> items) {
        return appendAtOnce(items);
    }
}
