/** It fails in the same way in every schedule, so every search gives the same report. */
public class OneFailure {
    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> {
            throw new IllegalStateException("always");
        }, "worker");
        worker.start();
        worker.join();
    }
}
