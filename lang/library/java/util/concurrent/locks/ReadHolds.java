package java.util.concurrent.locks;

import racevm.Untracked;
import racevm.Vm;

/** How often each thread holds the read side of a lock. */
@Untracked
final class ReadHolds {
    private static final int FEW_READERS = 16;
    private static final int CHAINS_FOR_MANY = 512;

    private final Object lock;

    /** Chains of readers, by their thread's id. */
    private Reader[] chains = new Reader[1];

    private int readers;
    int total;

    private static final class Reader {
        final Thread thread = Vm.currentThread();
        int holds;
        Reader next;
    }

    ReadHolds(Object lock) {
        this.lock = lock;
    }

    private int chainOf(Thread thread) {
        return chains.length == 1 ? 0 : (int) LibraryAccess.idOf(thread) & (chains.length - 1);
    }

    private void link(Reader reader) {
        int chain = chainOf(reader.thread);
        reader.next = chains[chain];
        chains[chain] = reader;
    }

    private void spread() {
        Reader reader = chains[0];
        chains = new Reader[CHAINS_FOR_MANY];
        for (Reader next; reader != null; reader = next) {
            next = reader.next;
            link(reader);
        }
    }

    private Reader own() {
        Thread me = Vm.currentThread();
        Reader reader = chains[chainOf(me)];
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
            if (++readers > FEW_READERS && chains.length == 1) {
                spread();
            }
            reader = new Reader();
            link(reader);
            Vm.locked(lock, true);
        }
        reader.holds++;
        total++;
    }

    /** Drops a hold of this thread, or else any hold, since a StampedLock has no owners. */
    void drop() {
        Reader reader = own();
        for (int chain = 0; reader == null; chain++) {
            reader = chains[chain];
        }
        total--;
        if (--reader.holds > 0) {
            return;
        }
        readers--;
        int chain = chainOf(reader.thread);
        if (reader == chains[chain]) {
            chains[chain] = reader.next;
        } else {
            Reader previous = chains[chain];
            while (previous.next != reader) {
                previous = previous.next;
            }
            previous.next = reader.next;
        }
        Vm.unlocked(lock, true);
    }
}
