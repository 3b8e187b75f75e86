// It is one call of an atomic variable.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.atomic.*;

public class GetThenSetMended {
    static final AtomicInteger balance = new AtomicInteger();

    static void deposit() { balance.incrementAndGet(); }

    public static void main(String[] args) {
        new Thread(() -> deposit()).start();
        deposit();
    }
}
