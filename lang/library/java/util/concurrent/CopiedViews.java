package java.util.concurrent;

import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import racevm.Concurrent;
import racevm.Untracked;

/** The views of a CopyOnWriteArrayList. Each keeps its elements in an array of its own, and writes through. */
@Concurrent
final class CopiedViews {
    private CopiedViews() {}

    /** A sublist. Any change of the list that does not go through it makes it stale. */
    static final class Range<E> extends CopiedList<E> {
        private final CopiedList<E> list;
        private final int offset;
        private Element<E>[] expected;
        private Element<E>[] elements;

        Range(CopiedList<E> list, int from, int to) {
            super(list.writers);
            this.list = list;
            offset = from;
            expected = list.read();
            elements = part(expected, from, to);
        }

        @Override
        Element<E>[] read() {
            writers.awaitQuiet();
            if (list.read() != expected) {
                throw new ConcurrentModificationException();
            }
            return elements;
        }

        @Override
        void write(Element<E>[] replacement) {
            list.write(replacement == elements ? expected : spliced(expected, offset, elements.length, replacement));
            expected = list.read();
            elements = replacement;
        }

        @Override
        E itemAt(Element<E>[] elements, int index) {
            checkPosition(index, elements.length - 1, elements.length);
            return elements[index].get();
        }

        @Override
        public List<E> subList(int from, int to) {
            checkRange(from, to, read().length);
            return new Range<E>(list, offset + from, offset + to);
        }
    }

    static final class Reversed<E> extends CopiedList<E> {
        private final CopiedList<E> list;

        /** The list's array as it was last seen, and its mirror image. */
        private Element<E>[] source, elements;

        Reversed(CopiedList<E> list) {
            super(list.writers);
            this.list = list;
        }

        private static <E> Element<E>[] mirrored(Element<E>[] elements) {
            Element<E>[] copy = Heap.newArray(elements.length);
            for (int i = 0; i < copy.length; i++) {
                copy[i] = elements[copy.length - 1 - i];
            }
            return copy;
        }

        @Override
        Element<E>[] read() {
            Element<E>[] current = list.read();
            if (current != source) {
                source = current;
                elements = mirrored(current);
            }
            return elements;
        }

        @Override
        void write(Element<E>[] replacement) {
            list.write(replacement == elements ? list.read() : mirrored(replacement));
        }

        @Untracked
        @Override
        public Spliterator<E> spliterator() {
            return Spliterators.spliterator(this, Spliterator.ORDERED);
        }

        @Untracked
        @Override
        public List<E> reversed() {
            return list;
        }
    }
}
