// racevm run => clean
// no oracle: Java 20 took these methods' effect away
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;

public class StopAndSuspend {
    interface Work {
        void run() throws InterruptedException;
    }

    static final Object MONITOR = new Object();
    static volatile long rounds;

    static void stopDuring(String what, Work work) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        Thread thread = new Thread(() -> {
            synchronized (MONITOR) {
                try {
                    started.countDown();
                    work.run();
                } catch (InterruptedException e) {
                    System.out.println("interrupted");
                } catch (ThreadDeath death) {
                    System.out.println("stopped in " + what);
                    throw death;
                }
            }
        });
        thread.start();
        started.await();
        Thread.sleep(50);
        thread.stop();
        thread.join();
        synchronized (MONITOR) {
            System.out.println(thread.getState());
        }
    }

    public static void main(String[] args) throws InterruptedException {
        stopDuring("sleep", () -> Thread.sleep(60_000));
        stopDuring("wait", MONITOR::wait);
        stopDuring("take", new LinkedBlockingQueue<>()::take);
        stopDuring("itself", () -> Thread.currentThread().stop());
        stopDuring("a loop", () -> {
            while (true) {}
        });

        ThreadGroup group = new ThreadGroup("counters");
        Thread counter = new Thread(group, () -> {
            while (true) {
                rounds++;
                try {
                    Thread.sleep(1);
                } catch (InterruptedException ignored) {
                }
            }
        });
        counter.start();
        counter.suspend();
        Thread.sleep(20);
        long before = rounds;
        Thread.sleep(50);
        System.out.println("stands still: " + (rounds == before));
        group.resume();
        while (rounds == before) {
            Thread.sleep(1);
        }
        group.stop();
        counter.join();
        group.destroy();
        System.out.println(group.isDestroyed() + " " + group.getParent().activeGroupCount());
    }
}
