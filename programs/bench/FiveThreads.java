// A monitor and five threads, to count the schedules that `check` gets through in a second.
// racevm check --schedules 200 => clean
public class FiveThreads {
    private int count;

    synchronized void add(int amount) {
        count += amount;
    }

    public static void main(String[] args) throws InterruptedException {
        FiveThreads counter = new FiveThreads();
        Thread[] threads = new Thread[5];
        for (int i = 0; i < threads.length; i++) {
            threads[i] = new Thread(() -> {
                counter.add(2);
                counter.add(-1);
            });
            threads[i].start();
        }
        for (Thread thread : threads) thread.join();
        assert counter.count == threads.length;
    }
}
