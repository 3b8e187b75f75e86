// Each thread spins on a count and then changes it.
// racevm check => race SpinningBuffer.items
// says: with `wait()` in the loop
import java.util.concurrent.*;

public class SpinningBuffer {
    int items;

    void put() throws InterruptedException {
        while (items == 1) Thread.yield();
        items++;
    }

    void take() throws InterruptedException {
        while (items == 0) Thread.yield();
        items--;
    }

    public static void main(String[] args) throws InterruptedException {
        var buffer = new SpinningBuffer();
        new Thread(new FutureTask<>(() -> { buffer.put(); return null; })).start();
        buffer.take();
    }
}
