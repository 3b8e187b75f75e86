// The Santa Claus problem with barriers, semaphores and a priority queue of requests.
// racevm run => clean
import static java.lang.System.out;
import static java.util.concurrent.TimeUnit.*;

import java.util.ArrayList;
import java.util.concurrent.*;

public class SantaClaus {
    private static final int REINDEER = 9, ELVES = 6, GROUP = 3, YEARS = 2;

    static class Request implements Comparable<Request> {
        final boolean sleigh;
        final CountDownLatch served = new CountDownLatch(1);

        Request(boolean sleigh) { this.sleigh = sleigh; }

        @Override
        public int compareTo(Request other) { return Boolean.compare(other.sleigh, sleigh); }
    }

    private final BlockingQueue<Request> door = new PriorityBlockingQueue<>();
    private final CyclicBarrier stable = new CyclicBarrier(REINDEER, () -> knock(true));
    private final CyclicBarrier workshop = new CyclicBarrier(GROUP, () -> knock(false));
    private final Semaphore elfPlaces = new Semaphore(GROUP, true);
    private int deliveries, consultations;

    private void knock(boolean sleigh) {
        Request request = new Request(sleigh);
        door.add(request);
        try {
            request.served.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException("woken early", e);
        }
    }

    private class Reindeer implements Callable<Integer> {
        public Integer call() throws InterruptedException, BrokenBarrierException {
            int flights = 0;
            while (flights < YEARS) {
                MILLISECONDS.sleep(ThreadLocalRandom.current().nextInt(1, 8));
                stable.await();
                flights++;
            }
            return flights;
        }
    }

    private class Elf implements Runnable {
        public void run() {
            try {
                elfPlaces.acquire();
                if (workshop.await() == 0) elfPlaces.release(GROUP);
            } catch (InterruptedException | BrokenBarrierException e) {
                out.println("elf gave up: " + e);
            }
        }
    }

    private void santa() throws InterruptedException {
        while (deliveries < YEARS || consultations < ELVES / GROUP) {
            Request request = door.take();
            if (request.sleigh) deliveries++;
            else consultations++;
            request.served.countDown();
        }
    }

    public static void main(String[] args) throws InterruptedException, ExecutionException {
        SantaClaus pole = new SantaClaus();
        ExecutorService pool = Executors.newCachedThreadPool();
        ArrayList<Future<Integer>> flights = new ArrayList<>();
        for (int i = 0; i < REINDEER; i++) flights.add(pool.submit(pole.new Reindeer()));
        for (int i = 0; i < ELVES; i++) pool.execute(pole.new Elf());
        pole.santa();
        int total = 0;
        for (Future<Integer> f : flights) total += f.get();
        pool.shutdown();
        out.println("terminated: " + pool.awaitTermination(1, MINUTES));
        out.printf("%d deliveries, %d consultations, %d flights%n", pole.deliveries, pole.consultations, total);
    }
}
