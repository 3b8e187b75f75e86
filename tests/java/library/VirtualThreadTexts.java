// A virtual thread prints with its state, and with a carrier while it runs.
// racevm run => clean
// oracle: 25
import java.util.concurrent.CountDownLatch;

public class VirtualThreadTexts {
    static void show(Thread thread) {
        IO.println(thread.toString().replaceAll("\\d+", "N"));
    }

    static void showIn(Thread.State state, Thread thread) throws InterruptedException {
        while (thread.getState() != state) {
            Thread.sleep(1);
        }
        show(thread);
    }

    public static void main(String[] args) throws InterruptedException {
        Object lock = new Object();
        CountDownLatch latch = new CountDownLatch(1);
        Thread thread = Thread.ofVirtual().name("worker").unstarted(() -> {
            try {
                synchronized (lock) {
                    show(Thread.currentThread());
                }
                latch.await();
                Thread.sleep(60_000);
            } catch (InterruptedException expected) {
                IO.println("woken");
            }
        });
        show(thread);
        synchronized (lock) {
            thread.start();
            showIn(Thread.State.BLOCKED, thread);
        }
        showIn(Thread.State.WAITING, thread);
        latch.countDown();
        showIn(Thread.State.TIMED_WAITING, thread);
        thread.interrupt();
        thread.join();
        show(thread);
    }
}
