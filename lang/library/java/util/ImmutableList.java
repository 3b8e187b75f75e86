package java.util;

/** What List.of makes: a private copy that takes no null, not even as a question. */
final class ImmutableList<E> extends UnmodifiableList<E> implements RandomAccess {
    ImmutableList(Object[] items) { super((List<E>) Arrays.<Object>asList(copyWithoutNulls(items))); }

    private static Object[] copyWithoutNulls(Object[] items) {
        Object[] copy = new Object[items.length];
        for (int i = 0; i < copy.length; i++) copy[i] = Objects.requireNonNull(items[i]);
        return copy;
    }

    public E get(int index) {
        int size = size();
        // Java words the complaint differently for lists of one or two.
        if ((index < 0 || index >= size) && (size == 1 || size == 2)) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
        }
        return super.get(index);
    }

    public boolean contains(Object item) { return indexOf(item) >= 0; }

    public int indexOf(Object item) { return super.indexOf(Objects.requireNonNull(item)); }

    public int lastIndexOf(Object item) { return super.lastIndexOf(Objects.requireNonNull(item)); }

    public E removeFirst() { throw new UnsupportedOperationException(); }

    public E removeLast() { throw new UnsupportedOperationException(); }
}
