package java.util.concurrent.locks;

import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/**
 * The threads that are between tryOptimisticRead and validate on one StampedLock.
 *
 * <p>Their reads would race with a writer's writes, by design. So a writer who has just taken the
 * lock pauses until they have validated, in vain, and is ordered after that. It is a schedule that
 * Java allows too. The pause is short, because a reader may sleep or never validate; what such a
 * reader reads does race with the writer.
 */
@Untracked
final class OptimisticReaders {
    private static final long PAUSE_NANOS = 1_000_000;

    private final Object lastWrite = new Object();
    private Reader readers;

    private static final class Reader {
        final Thread thread = Vm.currentThread();
        Reader next;
    }

    void begin() {
        forgetCurrentThread();
        Reader reader = new Reader();
        reader.next = readers;
        readers = reader;
        Vm.acquire(lastWrite);
    }

    /** Orders the reads before later writers, if they are known to have seen no write in progress. */
    void end(boolean valid) {
        if (forgetCurrentThread() || valid) {
            Vm.release(this);
        }
        if (readers == null) {
            Vm.wake(this);
        }
    }

    void beforeWrite() {
        forgetCurrentThread();
        if (readers != null) {
            long deadline = Waits.after(PAUSE_NANOS);
            for (long left = PAUSE_NANOS; readers != null && left > 0; left = Waits.remaining(deadline)) {
                Vm.await(this, null, left, 0);
            }
            readers = null;
        }
        Vm.acquire(this);
    }

    void afterWrite() {
        Vm.release(lastWrite);
    }

    private boolean forgetCurrentThread() {
        Reader previous = null;
        for (Reader reader = readers; reader != null; previous = reader, reader = reader.next) {
            if (reader.thread == Vm.currentThread()) {
                if (previous == null) {
                    readers = reader.next;
                } else {
                    previous.next = reader.next;
                }
                return true;
            }
        }
        return false;
    }
}
