// racevm run => race ReassignedLock.count
public class ReassignedLock {
    static Integer count = 0;

    static void add() {
        synchronized (count) {
            count++;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> add(), "worker");
        worker.start();
        Thread.sleep(10);
        add();
    }
}
