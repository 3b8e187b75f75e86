// Eight transfers around a ring of accounts may each hold one lock.
// racevm check => deadlock
public class LongLockCycle {
    static final Object[] accounts = new Object[8];

    static void transfer(int from, int to) {
        synchronized (accounts[from]) {
            synchronized (accounts[to]) {}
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
