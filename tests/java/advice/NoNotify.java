// Nothing ever notifies.
// racevm check => deadlock
// says: the program never calls `notify()`
public class NoNotify {
    static boolean ready;

    public static void main(String[] args) throws InterruptedException {
        Object bell = new Object();
        new Thread(() -> {
            synchronized (bell) { ready = true; }
        }).start();
        synchronized (bell) {
            while (!ready) bell.wait();
        }
    }
}
