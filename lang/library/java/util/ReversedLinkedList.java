package java.util;

/** The reverse of a LinkedList has to be a LinkedList. This one leaves its own links empty. */
final class ReversedLinkedList<E> extends LinkedList<E> {
    private final LinkedList<E> original;
    private final List<E> view;

    ReversedLinkedList(LinkedList<E> original) {
        this.original = original;
        view = ReversedList.over(original);
    }

    int structureVersion() { return original.structureVersion(); }

    public LinkedList<E> reversed() { return original; }
    public Object clone() { return new LinkedList<E>(view); }

    public int size() { return view.size(); }
    public boolean isEmpty() { return view.isEmpty(); }
    public boolean contains(Object item) { return view.contains(item); }
    public int indexOf(Object item) { return view.indexOf(item); }
    public int lastIndexOf(Object item) { return view.lastIndexOf(item); }
    public Object[] toArray() { return view.toArray(); }
    public E get(int index) { return view.get(index); }
    public E set(int index, E item) { return view.set(index, item); }
    public boolean add(E item) { return view.add(item); }
    public void add(int index, E item) { view.add(index, item); }
    public boolean addAll(Collection<? extends E> items) { return view.addAll(items); }
    public boolean addAll(int index, Collection<? extends E> items) { return view.addAll(index, items); }
    public E remove(int index) { return view.remove(index); }
    public boolean remove(Object item) { return view.remove(item); }
    public void clear() { view.clear(); }
    public void sort(Comparator<? super E> order) { view.sort(order); }
    public List<E> subList(int from, int to) { return view.subList(from, to); }
    public Iterator<E> iterator() { return view.iterator(); }
    public ListIterator<E> listIterator(int index) { return view.listIterator(index); }
    public Iterator<E> descendingIterator() { return original.iterator(); }

    public void addFirst(E item) { original.addLast(item); }
    public void addLast(E item) { original.addFirst(item); }
    public E getFirst() { return original.getLast(); }
    public E getLast() { return original.getFirst(); }
    public E peekFirst() { return original.peekLast(); }
    public E peekLast() { return original.peekFirst(); }
    public E removeFirst() { return original.removeLast(); }
    public E removeLast() { return original.removeFirst(); }
    public E pollFirst() { return original.pollLast(); }
    public E pollLast() { return original.pollFirst(); }
    public E peek() { return peekFirst(); }
    public E poll() { return pollFirst(); }
    public boolean removeLastOccurrence(Object item) { return original.remove(item); }
}
