// A notify does not cover what the notifier does after leaving the monitor.
// racevm run => race WaitRacy.data
public class WaitRacy {
    static final Object lock = new Object();
    static int data;
    static boolean done;

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> {
            synchronized (lock) {
                done = true;
                lock.notify();
            }
            data = 1; // <- race
        }).start();
        synchronized (lock) {
            while (!done) {
                lock.wait();
            }
            System.out.println(data); // <- race
        }
    }
}
