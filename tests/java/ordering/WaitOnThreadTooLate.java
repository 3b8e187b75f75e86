// A thread that has ended already notifies nobody.
// racevm check --strategy exhaustive => deadlock
public class WaitOnThreadTooLate {
    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> {});
        worker.start();
        synchronized (worker) {
            worker.wait();
        }
    }
}
