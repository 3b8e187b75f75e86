// The user waits for the set-up.
// racevm check --schedules 1000 => clean; warns atomicity
import java.util.concurrent.CountDownLatch;

public class UseBeforeInitMended {
    static final CountDownLatch ready = new CountDownLatch(1);
    static volatile int progress;
    static volatile String resource;

    public static void main(String[] args) {
        new Thread(() -> {
            resource = "open";
            ready.countDown();
        }).start();
        for (int i = 0; i < 10; i++) new Thread(() -> progress++).start();
        new Thread(() -> {
            for (int i = 0; i < 50; i++) progress++;
            while (ready.getCount() > 0) Thread.yield();
            resource.length();
        }).start();
    }
}
