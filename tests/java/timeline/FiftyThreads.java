// Fifty clerks book under one lock, and one of them forgets it.
// racevm run => race FiftyThreads.total
public class FiftyThreads {
    static final Object ledger = new Object();
    static int total;

    static void book(int clerk) {
        if (clerk == 30) {
            total += clerk;
            return;
        }
        synchronized (ledger) {
            total += clerk;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread[] clerks = new Thread[50];
        for (int i = 0; i < clerks.length; i++) {
            int clerk = i;
            clerks[i] = new Thread(() -> book(clerk), "clerk-" + i);
            clerks[i].start();
        }
        for (Thread clerk : clerks) {
            clerk.join();
        }
    }
}
