package java.util.concurrent.locks;

import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/**
 * The threads that are between tryOptimisticRead and validate on one StampedLock.
 *
 * <p>Their reads would race with a writer's writes, by design. So a writer who has just taken the
 * lock pauses until they have validated, in vain, and is ordered after that. It is a schedule that
 * Java allows too. Likewise a reader who finds a write in progress pauses until its end, and only then
 * gets the stamp that says so. The pauses are short, because the other side may sleep, or never
 * validate. Then the reads do race with the writer.
 */
@Untracked
final class OptimisticReaders {
    private static final long PAUSE_NANOS = 1_000_000;

    private final Object lastWrite = new Object();
    private Reader readers;

    /** The readers who wait in the queue of {@link #lastWrite} for the end of the write. */
    private Reader late;

    private Thread writer;

    private static final class Reader {
        final Thread thread = Vm.currentThread();
        Reader next;
        boolean gaveUp;
    }

    void begin() {
        forgetCurrentThread();
        Reader reader = new Reader();
        reader.next = readers;
        readers = reader;
        Vm.acquire(lastWrite);
    }

    void beginDuringWrite() {
        end(false);
        if (writer != Vm.currentThread()) {
            Reader reader = new Reader();
            reader.next = late;
            late = reader;
            if (Vm.await(lastWrite, null, PAUSE_NANOS, 0) == Vm.WOKEN) {
                Vm.acquire(lastWrite);
            } else {
                reader.gaveUp = true;
            }
        }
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
        writer = Vm.currentThread();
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

    /** The late readers count as readers from now on, so that the next writer pauses for them. */
    void afterWrite() {
        Vm.release(lastWrite);
        while (late != null) {
            Reader reader = late;
            late = reader.next;
            if (!reader.gaveUp) {
                reader.next = readers;
                readers = reader;
                Vm.wake(lastWrite);
            }
        }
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
