// It is tested inside.
// racevm check --strategy exhaustive => exhausted
public class EarlyNotifyMended {
    static final Object bell = new Object();
    static volatile boolean ready;

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> {
            synchronized (bell) {
                ready = true;
                bell.notifyAll();
            }
        }).start();
        synchronized (bell) {
            while (!ready) bell.wait();
        }
    }
}
