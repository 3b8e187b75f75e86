// A thousand threads that wait at one place are one entry.
// racevm run => deadlock
import java.util.concurrent.Semaphore;

public class Crowd {
    public static void main(String[] args) {
        Semaphore empty = new Semaphore(0);
        for (int i = 0; i < 1000; i++) {
            new Thread(() -> empty.acquireUninterruptibly()).start();
        }
    }
}
