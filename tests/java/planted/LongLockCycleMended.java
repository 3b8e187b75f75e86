// The accounts are locked in order.
// racevm check --schedules 1000 => clean
public class LongLockCycleMended {
    static final Object[] accounts = new Object[8];

    static void transfer(int from, int to) {
        synchronized (accounts[Math.min(from, to)]) {
            synchronized (accounts[Math.max(from, to)]) {}
        }
    }

    public static void main(String[] args) {
        for (int i = 0; i < accounts.length; i++) accounts[i] = new Object();
        for (int i = 0; i < accounts.length; i++) {
            int from = i;
            new Thread(() -> transfer(from, (from + 1) % accounts.length)).start();
        }
    }
}
