package racevm.files;

import racevm.Untracked;
import racevm.Vm;

/** A directory. Its entries are sorted by name, so that a listing is the same on every machine. */
@Untracked
final class Folder extends Node {
    static final int MOST_ENTRIES = 10_000;
    /** What Linux's usual file systems report as the size of a small directory. */
    private static final int BLOCK = 4096;

    private Node[] entries = new Node[4];
    private int count;

    Folder(String name, long time) {
        super(name, Disk.READ | Disk.WRITE | Disk.EXECUTE, time);
    }

    @Override
    long size() {
        return BLOCK;
    }

    boolean isEmpty() throws Refusal {
        return count == 0;
    }

    String[] names() throws Refusal {
        String[] names = new String[count];
        for (int i = 0; i < count; i++) {
            names[i] = entries[i].name;
        }
        return names;
    }

    /** Null if there is no such entry. */
    Node find(String wanted) throws Refusal {
        if (wanted.equals(".")) {
            return this;
        }
        if (wanted.equals("..")) {
            return parent;
        }
        int at = placeOf(wanted);
        return at < count && entries[at].name.equals(wanted) ? entries[at] : null;
    }

    Node get(String wanted) throws Refusal {
        Node node = find(wanted);
        if (node == null) {
            throw new Refusal(Refusal.MISSING);
        }
        return node;
    }

    void requireRoom() throws Refusal {
        require(Disk.WRITE);
        if (count == MOST_ENTRIES) {
            throw new Refusal(Refusal.FULL);
        }
    }

    /** The name must be free. */
    <T extends Node> T add(T node) {
        if (count == entries.length) {
            Node[] more = new Node[2 * count];
            Vm.arraycopy(entries, 0, more, 0, count);
            entries = more;
        }
        int at = placeOf(node.name);
        Vm.arraycopy(entries, at, entries, at + 1, count++ - at);
        entries[at] = node;
        node.parent = this;
        return node;
    }

    void remove(Node node) {
        int at = placeOf(node.name);
        Vm.arraycopy(entries, at + 1, entries, at, --count - at);
        entries[count] = null;
        node.parent = null;
        noteChange();
    }

    /** Where an entry of this name is, or would go. */
    private int placeOf(String wanted) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) / 2;
            if (entries[middle].name.compareTo(wanted) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
