// A wait that times out orders nothing with a thread that never took the monitor.
// racevm run => race TimedWaitRacy.data
public class TimedWaitRacy {
    static final Object lock = new Object();
    static int data;

    public static void main(String[] args) throws InterruptedException {
        synchronized (lock) {
            new Thread(() -> data = 1).start(); // <- race
            lock.wait(5);
            System.out.println(data); // <- race
        }
    }
}
