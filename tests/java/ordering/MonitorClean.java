// Leaving a monitor is ordered before entering it later.
// racevm run => clean
public class MonitorClean {
    static final Object lock = new Object();
    static int data;

    public static void main(String[] args) throws InterruptedException {
        Thread other = new Thread(() -> {
            synchronized (lock) {
                data++;
            }
        });
        other.start();
        synchronized (lock) {
            data++;
        }
        other.join();
        System.out.println(data);
    }
}
