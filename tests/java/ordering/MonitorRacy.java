// Two different monitors order nothing.
// racevm run => race MonitorRacy.data
public class MonitorRacy {
    static final Object lock = new Object();
    static final Object otherLock = new Object();
    static int data;

    public static void main(String[] args) {
        new Thread(() -> {
            synchronized (otherLock) {
                data++; // <- race
            }
        }).start();
        synchronized (lock) {
            data++; // <- race
        }
    }
}
