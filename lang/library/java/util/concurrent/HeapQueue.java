package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import racevm.Concurrent;
import racevm.Guard;
import racevm.Preemptible;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/** An unbounded blocking queue that gives out its least element once that is due. */
@Concurrent
abstract class HeapQueue<E> extends AbstractQueue<E> implements BlockingQueue<E> {
    final Heap<E> heap;
    final Guard guard = new Guard();

    /** The one taker that waits for the least element's delay. The others wait to be woken. */
    private Thread watcher;

    /** Whether the delays stand for timeouts, which are not meant to pass. */
    boolean keepsTimeouts;

    HeapQueue(Comparator<? super E> order) {
        heap = new Heap<>(order);
    }

    /** The nanoseconds until the element may be taken. */
    long delayOf(Element<E> element) {
        return 0;
    }

    @Override
    public boolean offer(E item) {
        insert(item);
        return true;
    }

    final Element<E> insert(E item) {
        Require.nonNull(item);
        Element<E> element;
        guard.enter();
        try {
            element = heap.add(item);
        } finally {
            guard.exit();
        }
        if (heap.elements[0] == element) {
            watcher = null;
            Vm.wake(this);
        }
        return element;
    }

    @Override
    public void put(E item) {
        offer(item);
    }

    @Override
    public boolean offer(E item, long timeout, TimeUnit unit) {
        return offer(item);
    }

    @Override
    public E poll() {
        return headDelay() == 0 ? removeAt(0).get() : null;
    }

    @Override
    public E take() throws InterruptedException {
        return takeBy(Waits.NEVER);
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return takeBy(Waits.deadline(timeout, unit));
    }

    private E takeBy(long deadline) throws InterruptedException {
        Waits.checkInterrupt();
        boolean replaced = deadline == Waits.NEVER && headDelay() != 0 && Waits.beginBlocking();
        try {
            for (long delay = headDelay(); delay != 0; delay = headDelay()) {
                long timeout = Waits.remaining(deadline);
                if (timeout == 0) {
                    return null;
                }
                if (awaitChange(delay, timeout) == Vm.INTERRUPTED) {
                    throw Waits.interruption();
                }
            }
            return removeAt(0).get();
        } finally {
            Waits.endBlocking(replaced);
            if (watcher == null && heap.size > 0) {
                Vm.wake(this);
            }
        }
    }

    /** Answers as Vm.await does. */
    private int awaitChange(long delay, long timeout) {
        if (watcher != null || delay == Vm.FOREVER || timeout != Vm.FOREVER && timeout < delay) {
            return Vm.await(this, null, timeout, Vm.INTERRUPTIBLE);
        }
        Thread me = watcher = Vm.currentThread();
        int outcome = Vm.await(this, null, delay, Vm.INTERRUPTIBLE | (keepsTimeouts ? 0 : Vm.DELAY));
        if (watcher == me) {
            watcher = null;
        }
        return outcome;
    }

    /** Zero if the least element is due, and FOREVER if there is none. */
    private long headDelay() {
        while (true) {
            guard.awaitQuiet();
            if (heap.size == 0) {
                return Vm.FOREVER;
            }
            Element<E> head = heap.elements[0];
            long delay = delayOf(head);
            guard.awaitQuiet();
            if (heap.elements[0] == head) {
                return delay > 0 ? delay : 0;
            }
        }
    }

    private Element<E> removeAt(int index) {
        Element<E> element = heap.elements[index];
        guard.enter();
        try {
            heap.removeAt(index);
        } finally {
            guard.exit();
        }
        return element;
    }

    /** Neither calls equals nor is ordered after the element's put. */
    final boolean removeElement(Element<E> element) {
        guard.awaitQuiet();
        int index = heap.indexOf(element);
        if (index >= 0) {
            removeAt(index);
        }
        // A watcher who waited on for nothing would put off the finding of a deadlock.
        if (heap.size == 0 && watcher != null) {
            Vm.wakeAll(this);
        }
        return index >= 0;
    }

    /** An iterator of Java's knows only the object, which may be in the queue several times. */
    private void removeFirstOf(E item) {
        guard.awaitQuiet();
        for (int index = 0; index < heap.size; index++) {
            if (heap.elements[index].item == item) {
                heap.elements[index].get();
                removeElement(heap.elements[index]);
                return;
            }
        }
    }

    final Element<E>[] snapshot() {
        guard.awaitQuiet();
        Element<E>[] copy = Heap.newArray(heap.size);
        Vm.arraycopy(heap.elements, 0, copy, 0, copy.length);
        return copy;
    }

    @Override
    public E peek() {
        guard.awaitQuiet();
        return heap.size == 0 ? null : heap.elements[0].get();
    }

    @Override
    public int size() {
        guard.awaitQuiet();
        return heap.size;
    }

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }

    @Override
    public boolean contains(Object item) {
        return find(item) != null;
    }

    private Element<E> find(Object item) {
        guard.enter();
        try {
            for (int i = 0; i < heap.size; i++) {
                if (heap.elements[i].matches(item)) {
                    return heap.elements[i];
                }
            }
            return null;
        } finally {
            guard.exit();
        }
    }

    @Override
    public boolean remove(Object item) {
        Element<E> element = find(item);
        return element != null && removeElement(element);
    }

    @Override
    public void clear() {
        guard.awaitQuiet();
        for (int i = 0; i < heap.size; i++) {
            heap.elements[i].get();
        }
        heap.clear();
    }

    @Override
    public int drainTo(Collection<? super E> sink) {
        return drainTo(sink, Integer.MAX_VALUE);
    }

    /** An element that the sink refuses stays. */
    @Override
    @Preemptible("the guard keeps other threads out")
    public int drainTo(Collection<? super E> sink, int limit) {
        Require.argument(Require.nonNull(sink) != this);
        guard.enter();
        try {
            int count = 0;
            for (; count < limit && headDelay() == 0; count++) {
                Element<E> least = heap.elements[0];
                Contents.<E>add(sink, least.get());
                removeElement(least);
            }
            return count;
        } finally {
            guard.exit();
        }
    }

    @Override
    public Object[] toArray() {
        guard.awaitQuiet();
        return Element.itemsOf(heap.elements, heap.size);
    }

    @Override
    public Iterator<E> iterator() {
        Element<E>[] elements = snapshot();
        class Cursor extends Unshared implements Iterator<E> {
            private int index;
            private Element<E> returned;

            @Untracked
            @Override
            public boolean hasNext() {
                return index < elements.length;
            }

            @Untracked
            @Override
            public E next() {
                noteUser();
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                returned = elements[index++];
                return returned.get();
            }

            @Override
            public void remove() {
                if (returned == null) {
                    throw new IllegalStateException();
                }
                removeFirstOf(returned.item);
                returned = null;
            }
        }
        return new Cursor();
    }
}
