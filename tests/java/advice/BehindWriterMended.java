// It releases the lock first.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.locks.*;

public class BehindWriterMended {
    static Thread visit(Lock lock, String name) {
        Thread visitor = new Thread(() -> { lock.lock(); lock.unlock(); }, name);
        visitor.start();
        return visitor;
    }

    public static void main(String[] args) throws InterruptedException {
        ReadWriteLock table = new ReentrantReadWriteLock();
        table.readLock().lock();
        visit(table.writeLock(), "writer");
        Thread reader = visit(table.readLock(), "reader");
        table.readLock().unlock();
        reader.join();
    }
}
