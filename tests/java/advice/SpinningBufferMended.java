// They wait on a monitor.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class SpinningBufferMended {
    int items;

    synchronized void put() throws InterruptedException {
        while (items == 1) wait();
        items++;
        notifyAll();
    }

    synchronized void take() throws InterruptedException {
        while (items == 0) wait();
        items--;
        notifyAll();
    }

    public static void main(String[] args) throws InterruptedException {
        var buffer = new SpinningBufferMended();
        new Thread(new FutureTask<>(() -> { buffer.put(); return null; })).start();
        buffer.take();
    }
}
