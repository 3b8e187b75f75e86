package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import racevm.Concurrent;
import racevm.Preemptible;
import racevm.Require;
import racevm.Untracked;

@Concurrent
public class ArrayBlockingQueue<E> extends BlockingElements<E> implements BlockingQueue<E>, Serializable {
    /** How many iterators have not come to their end. */
    private int openCursors;

    public ArrayBlockingQueue(int capacity) {
        super(capacity, false, false);
    }

    public ArrayBlockingQueue(int capacity, boolean fair) {
        super(capacity, fair, false);
    }

    public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> items) {
        super(capacity, fair, false);
        linkAll(checked(items));
        Require.argument(length <= capacity);
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        Require.nonNull(action);
        enter();
        try {
            for (Node<E> node : nodesFrom(head, length)) {
                action.accept(node.get());
            }
        } finally {
            exit();
        }
    }

    /** As in Java, it is atomic only while no iterator is in use. */
    @Override
    @Preemptible("an iterator expects other threads to run")
    final boolean removeWhere(Predicate<? super E> unwanted) {
        awaitAccess();
        if (openCursors > 0) {
            return Contents.removeOneByOne(this, unwanted);
        }
        enter();
        try {
            return removeAmong(nodesFrom(head, length), unwanted);
        } finally {
            exit();
        }
    }

    @Untracked
    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, TRAITS);
    }

    @Override
    public Iterator<E> iterator() {
        return new ArrayCursor();
    }

    /** It ends with an element that was the last when it was read in advance. */
    private final class ArrayCursor extends Cursor {
        private boolean isAtLast;

        ArrayCursor() {
            super(FRONT);
            isAtLast = upcoming == null || upcoming.next == null;
            if (!isAtLast) {
                openCursors++;
            }
        }

        @Override
        public E next() {
            E item = super.next();
            if (isAtLast) {
                upcoming = null;
            } else if (upcoming == null || upcoming.next == null) {
                isAtLast = true;
                openCursors--;
            }
            return item;
        }
    }
}
