package racevm.files;

import racevm.Untracked;
import racevm.Vm;

/** A file or a folder. */
@Untracked
abstract class Node {
    String name;
    /** Null once it has been deleted. The root is its own parent. */
    Folder parent;
    int permissions;
    final long created;
    long modified;

    Node(String name, int permissions, long time) {
        this.name = name;
        this.permissions = permissions;
        created = modified = time;
    }

    abstract long size();

    final void noteChange() {
        modified = Vm.currentTimeMillis();
    }

    final void require(int permission) throws Refusal {
        if ((permissions & permission) != permission) {
            throw new Refusal(Refusal.DENIED);
        }
    }

    final Folder asFolder() throws Refusal {
        if (this instanceof Folder folder) {
            return folder;
        }
        throw new Refusal(Refusal.NOT_FOLDER);
    }

    final boolean isWithin(Node other) {
        return this == other || (parent != this && parent.isWithin(other));
    }

    final String path() {
        return parent == this ? "/" : PathText.join(parent.path(), name);
    }
}
