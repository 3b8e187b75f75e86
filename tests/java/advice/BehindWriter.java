// A reader joins another, which queues behind a writer.
// racevm check => deadlock
// says: a new reader queues behind a waiting writer
// says: waits for the read lock of ReentrantReadWriteLock#1, behind writer
import java.util.concurrent.locks.*;

public class BehindWriter {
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
        reader.join();
        table.readLock().unlock();
    }
}
