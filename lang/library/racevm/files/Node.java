package racevm.files;

import racevm.Mark;
import racevm.Untracked;
import racevm.Vm;

/** A file or a folder. */
@Untracked
abstract class Node {
    String name;
    /** As the host knows it: relative inside the working folder, absolute elsewhere. */
    String path;
    /** Null once it has been deleted. The root is its own parent. */
    Folder parent;
    /** What is in it is still with the host, under {@code path}. So a large folder costs only what is used. */
    boolean isGiven;
    int permissions;
    final long created;
    long modified;

    Node(String name, int permissions, long time) {
        this.name = name;
        this.permissions = permissions;
        created = modified = time;
    }

    abstract long size();

    /** Fetches all that is still with the host, as must be done before a move. */
    abstract void fetchAll() throws Refusal;

    /** Tells the host that it is now at its path, with all that is in it. */
    abstract void announce();

    final void noteChange() {
        modified = now();
    }

    /** The program has not seen the clock until it asks {@link Status} for a time. */
    @Mark.HidesClock
    static long now() {
        return Vm.currentTimeMillis();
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
}
