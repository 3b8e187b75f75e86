// Stamps, validation and conversion between the three modes.
// racevm run => clean
import java.util.Arrays;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class StampedLockUse {
    public static void main(String[] args) throws Exception {
        StampedLock lock = new StampedLock();
        long optimistic = lock.tryOptimisticRead();
        long read = lock.readLock();
        show(lock.validate(optimistic), lock.tryWriteLock(), lock.tryWriteLock(2, TimeUnit.MILLISECONDS), state(lock));
        long write = lock.tryConvertToWriteLock(read);
        show(StampedLock.isWriteLockStamp(write), lock.validate(optimistic), lock.tryOptimisticRead(), state(lock));
        fails(() -> lock.unlockRead(read));
        long downgraded = lock.tryConvertToReadLock(write);
        fails(() -> lock.unlockWrite(write));
        long again = lock.tryConvertToOptimisticRead(downgraded);
        show(lock.validate(again), lock.validate(0), lock.isReadLocked(), lock.tryConvertToWriteLock(optimistic));
        long handed = lock.writeLock();
        spawn(() -> lock.unlock(handed)).join();
        lock.asReadLock().lock();
        show(lock.getReadLockCount(), lock.tryUnlockWrite(), lock.tryUnlockRead(), state(lock));
    }

    interface Action {
        void run() throws Exception;
    }

    static void fails(Action action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (Exception e) {
            System.out.println(e.getClass().getName());
        }
    }

    interface Body {
        void run() throws Exception;
    }

    static Thread spawn(Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        thread.start();
        return thread;
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    static String state(Object object) {
        return object.toString().substring(object.toString().indexOf('['));
    }
}
