// A timed wait that nothing ends does expire.
// racevm check --strategy exhaustive => exhausted
import java.util.concurrent.*;

public class TimeoutExpires {
    public static void main(String[] args) throws InterruptedException {
        BlockingQueue<Integer> queue = new LinkedBlockingQueue<>();
        new Thread(() -> queue.add(1)).start();
        assert queue.poll(50, TimeUnit.MILLISECONDS) == 1;
        assert queue.poll(50, TimeUnit.MILLISECONDS) == null;
    }
}
