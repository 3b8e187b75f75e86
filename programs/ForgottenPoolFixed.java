// ForgottenPool, mended: the pool is shut down after its last task.
// racevm run => clean
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ForgottenPoolFixed {
    public static void main(String[] args) throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            System.out.println(pool.submit(() -> 6 * 7).get());
        } finally {
            pool.shutdown();
        }
    }
}
