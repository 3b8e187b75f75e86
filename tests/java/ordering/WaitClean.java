// A wait leaves the monitor and enters it again, so it orders in both directions.
// racevm run => clean
public class WaitClean {
    static final Object lock = new Object();
    static int data;
    static boolean done;

    public static void main(String[] args) throws InterruptedException {
        synchronized (lock) {
            new Thread(() -> {
                synchronized (lock) {
                    data++;
                    done = true;
                    lock.notify();
                }
            }).start();
            data = 1;
            while (!done) {
                lock.wait();
            }
        }
        System.out.println(data);
    }
}
