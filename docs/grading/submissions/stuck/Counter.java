import java.util.concurrent.locks.ReentrantLock;

class Counter {
    private final ReentrantLock lock = new ReentrantLock();
    private int count;

    void add() {
        lock.lock();
        count++;
    }

    int get() {
        return count;
    }
}
