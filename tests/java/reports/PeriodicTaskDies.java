// racevm run => deadlock; warns unread-exception
import java.util.concurrent.*;

public class PeriodicTaskDies {
    public static void main(String[] args) throws InterruptedException {
        BlockingQueue<String> jobs = new LinkedBlockingQueue<>();
        CountDownLatch served = new CountDownLatch(1);
        Executors.newScheduledThreadPool(1).scheduleAtFixedRate(() -> {
            jobs.remove();
            served.countDown();
        }, 0, 1, TimeUnit.SECONDS);
        served.await();
    }
}
