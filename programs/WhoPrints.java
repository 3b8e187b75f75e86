// Which outputs are possible? No update is lost, but a thread can be overtaken before it reads, and before it prints.
// racevm check --strategy exhaustive --outputs => exhausted
import java.util.concurrent.atomic.AtomicInteger;

public class WhoPrints {
    public static void main(String[] args) {
        AtomicInteger count = new AtomicInteger();
        Runnable work = () -> {
            count.incrementAndGet();
            System.out.println(count.get());
        };
        new Thread(work).start();
        new Thread(work).start();
    }
}
