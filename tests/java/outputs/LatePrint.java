// A thread can be overtaken between working out a line and printing it.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: 1 2 | 2 1
import java.util.concurrent.atomic.AtomicInteger;

public class LatePrint {
    public static void main(String[] args) {
        AtomicInteger next = new AtomicInteger();
        for (int i = 0; i < 2; i++) new Thread(() -> System.out.println(next.incrementAndGet())).start();
    }
}
