// A thread ends without unlocking.
// racevm run => deadlock
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ForgottenUnlock {
    public static void main(String[] args) throws InterruptedException {
        Lock lock = new ReentrantLock();
        Thread careless = new Thread(() -> lock.lock(), "careless");
        careless.start();
        careless.join();
        lock.lock();
    }
}
