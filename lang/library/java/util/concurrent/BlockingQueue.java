package java.util.concurrent;

import java.util.Collection;
import java.util.Queue;
import racevm.Mark;

@Mark.Container
public interface BlockingQueue<E> extends Queue<E> {
    @Mark.Adds void put(E item) throws InterruptedException;

    boolean offer(E item, long timeout, TimeUnit unit) throws InterruptedException;

    @Mark.Removes E take() throws InterruptedException;

    E poll(long timeout, TimeUnit unit) throws InterruptedException;

    int remainingCapacity();

    int drainTo(Collection<? super E> sink);

    int drainTo(Collection<? super E> sink, int limit);
}
