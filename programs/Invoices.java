// One amount is no number. Its task fails, and the pool keeps the exception to itself.
// racevm run => clean; warns unread-exception
// racevm run --deny-warnings => warning
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

public class Invoices {
    static final AtomicInteger total = new AtomicInteger();

    public static void main(String[] args) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        for (String amount : List.of("120", "8O", "45")) {
            pool.submit(() -> total.addAndGet(Integer.parseInt(amount)));
        }
        pool.shutdown();
        pool.awaitTermination(1, TimeUnit.MINUTES);
        System.out.println("total " + total);
    }
}
