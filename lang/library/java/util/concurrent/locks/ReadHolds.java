package java.util.concurrent.locks;

import racevm.Untracked;
import racevm.Vm;

/** How often each thread holds the read side of a lock. */
@Untracked
final class ReadHolds {
    private final Object lock;
    private Reader readers;
    int total;

    private static final class Reader {
        final Thread thread = Vm.currentThread();
        int holds;
        Reader next;
    }

    ReadHolds(Object lock) {
        this.lock = lock;
    }

    private Reader own() {
        Thread me = Vm.currentThread();
        Reader reader = readers;
        while (reader != null && reader.thread != me) {
            reader = reader.next;
        }
        return reader;
    }

    int ownCount() {
        Reader reader = own();
        return reader == null ? 0 : reader.holds;
    }

    void add() {
        Reader reader = own();
        if (reader == null) {
            reader = new Reader();
            reader.next = readers;
            readers = reader;
            Vm.locked(lock, true);
        }
        reader.holds++;
        total++;
    }

    /** Drops a hold of this thread, or else any hold, since a StampedLock has no owners. */
    void drop() {
        Reader reader = own();
        if (reader == null) {
            reader = readers;
        }
        total--;
        if (--reader.holds > 0) {
            return;
        }
        if (reader == readers) {
            readers = reader.next;
        } else {
            Reader previous = readers;
            while (previous.next != reader) {
                previous = previous.next;
            }
            previous.next = reader.next;
        }
        Vm.unlocked(lock, true);
    }
}
