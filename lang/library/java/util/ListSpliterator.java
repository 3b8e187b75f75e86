package java.util;

import java.util.function.Consumer;
import racevm.FailsFast;

/** Walks a list by index, and splits in the middle. It takes the list's size at its first use. */
final class ListSpliterator<E> implements Spliterator<E>, FailsFast {
    private static final int UNBOUND = -1;

    private final List<E> list;
    private int next;
    private int end = UNBOUND;
    private int version;

    ListSpliterator(List<E> list) { this.list = list; }

    private int versionOfList() { return list instanceof AbstractList<?> known ? known.structureVersion() : 0; }

    private int end() {
        if (end == UNBOUND) {
            version = versionOfList();
            end = list.size();
        }
        return end;
    }

    public void expectNoChange() {
        if (versionOfList() != version) throw new ConcurrentModificationException();
    }

    public boolean tryAdvance(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        if (next >= end()) return false;
        expectNoChange();
        action.accept(list.get(next++));
        expectNoChange();
        return true;
    }

    public Spliterator<E> trySplit() {
        int middle = (next + end()) >>> 1;
        if (middle <= next) return null;
        ListSpliterator<E> prefix = new ListSpliterator<E>(list);
        prefix.version = version;
        prefix.next = next;
        prefix.end = next = middle;
        return prefix;
    }

    public long estimateSize() { return end() - next; }

    public int characteristics() { return ORDERED | SIZED | SUBSIZED; }
}
