// The change is followed by a notify.
// racevm check --strategy exhaustive => exhausted
public class NoNotifyMended {
    static boolean ready;

    public static void main(String[] args) throws InterruptedException {
        Object bell = new Object();
        new Thread(() -> {
            synchronized (bell) { ready = true; bell.notifyAll(); }
        }).start();
        synchronized (bell) {
            while (!ready) bell.wait();
        }
    }
}
