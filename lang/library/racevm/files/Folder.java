package racevm.files;

import racevm.Untracked;
import racevm.Vm;

/** A directory. Its entries are sorted by name, so that a listing is the same on every machine. */
@Untracked
final class Folder extends Node {
    private static final int MOST_ENTRIES = 50_000;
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
        fetch();
        return count == 0;
    }

    String[] names() throws Refusal {
        fetch();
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
        fetch();
        int at = placeOf(wanted);
        return at < count && entries[at].name.equals(wanted) ? entries[at] : null;
    }

    /** The name must have been found free. */
    <T extends Node> T add(T node) {
        if (count == MOST_ENTRIES) {
            Vm.unsupported("a folder with more than 50,000 entries");
        }
        if (count == entries.length) {
            Node[] more = new Node[2 * count];
            Vm.arraycopy(entries, 0, more, 0, count);
            entries = more;
        }
        int at = placeOf(node.name);
        Vm.arraycopy(entries, at, entries, at + 1, count++ - at);
        entries[at] = node;
        node.parent = this;
        node.path = PathText.join(path, node.name);
        return node;
    }

    void remove(Node node) {
        int at = placeOf(node.name);
        Vm.arraycopy(entries, at + 1, entries, at, --count - at);
        entries[count] = null;
        node.parent = null;
        noteChange();
        Vm.fileRemoved(node.path);
    }

    /** Fetches the entries, but not what is in them. */
    private void fetch() throws Refusal {
        if (!isGiven) {
            return;
        }
        String listing = Vm.listGivenFolder(path);
        if (listing == null) {
            throw new Refusal(Refusal.DENIED);
        }
        isGiven = false;
        for (String name : listing.isEmpty() ? new String[0] : PathText.names(listing)) {
            long size = Vm.sizeOfGivenFile(PathText.join(path, name));
            add(size < 0 ? new Folder(name, created) : new Content(name, size, created)).isGiven = true;
        }
    }

    @Override
    void fetchAll() throws Refusal {
        fetch();
        for (int i = 0; i < count; i++) {
            entries[i].fetchAll();
        }
    }

    @Override
    void announce() {
        Vm.fileMade(path, true);
        for (int i = 0; i < count; i++) {
            entries[i].path = PathText.join(path, entries[i].name);
            entries[i].announce();
        }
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
