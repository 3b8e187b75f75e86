// The user of a resource may run before the last of many steps that set it up.
// racevm check => exception java.lang.NullPointerException
import java.util.concurrent.CountDownLatch;

public class UseBeforeInit {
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
            resource.length();
        }).start();
    }
}
