// racevm run => deadlock
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.ReentrantLock;

public class DeadlockWatcher {
    static final Object MONITOR = new Object();
    static final ReentrantLock LOCK = new ReentrantLock();
    static final CountDownLatch BOTH_HOLD = new CountDownLatch(2);

    static void meet() {
        BOTH_HOLD.countDown();
        while (BOTH_HOLD.getCount() > 0) {
            Thread.yield();
        }
    }

    public static void main(String[] args) throws InterruptedException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        System.out.println(threads.findDeadlockedThreads() == null);
        new Thread(() -> {
            synchronized (MONITOR) {
                meet();
                LOCK.lock();
            }
        }, "left").start();
        new Thread(() -> {
            LOCK.lock();
            meet();
            synchronized (MONITOR) {}
        }, "right").start();
        Thread.sleep(300);
        TreeSet<String> lines = new TreeSet<>();
        for (ThreadInfo info : threads.getThreadInfo(threads.findDeadlockedThreads())) {
            lines.add(info.getThreadName() + " " + info.getThreadState() + " behind " + info.getLockOwnerName());
        }
        System.out.println(lines + " " + (threads.findMonitorDeadlockedThreads() == null));
        System.exit(0);
    }
}
