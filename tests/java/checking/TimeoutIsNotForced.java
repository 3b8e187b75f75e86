// No thread is held back to make a timed wait expire, however others sleep meanwhile.
// racevm check --schedules 2000 => clean
// racevm check --strategy exhaustive => exhausted
public class TimeoutIsNotForced {
    static Thread napper(int naps, long millis) {
        Thread thread = new Thread(() -> {
            try {
                for (int i = 0; i < naps; i++) Thread.sleep(millis);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
        thread.start();
        return thread;
    }

    public static void main(String[] args) throws InterruptedException {
        napper(1, 190);
        Thread worker = napper(3, 20);
        worker.join(200);
        assert !worker.isAlive();
    }
}
