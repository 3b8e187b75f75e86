// The report names the interface that the program knows, and not the library's class behind it.
// racevm run => deadlock
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnsignalledCondition {
    public static void main(String[] args) throws InterruptedException {
        Lock lock = new ReentrantLock();
        lock.lock();
        lock.newCondition().await();
    }
}
