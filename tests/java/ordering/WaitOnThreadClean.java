// A thread ends under its own monitor, so waiting there is a join: it is neither missed nor unordered.
// racevm run => clean
// racevm check --strategy exhaustive => exhausted
public class WaitOnThreadClean {
    static int data;

    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> data = 1);
        worker.start();
        synchronized (worker) {
            while (worker.isAlive()) worker.wait();
        }
        Thread second = new Thread(() -> data++);
        synchronized (second) {
            second.start();
            second.wait();
        }
        System.out.println(data);
    }
}
