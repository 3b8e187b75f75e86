// Invoices, mended: every future is kept and asked for its outcome.
// racevm run => clean
// racevm check --schedules 200 => clean
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class InvoicesFixed {
    public static void main(String[] args) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        List<Future<Integer>> amounts = new ArrayList<>();
        for (String amount : List.of("120", "8O", "45")) {
            amounts.add(pool.submit(() -> Integer.parseInt(amount)));
        }
        pool.shutdown();
        int total = 0;
        for (Future<Integer> amount : amounts) {
            try {
                total += amount.get();
            } catch (ExecutionException failure) {
                System.out.println("left out: " + failure.getCause().getMessage());
            }
        }
        System.out.println("total " + total);
    }
}
