// A thread may be held back for longer than another sleeps.
// racevm run => clean
// racevm check => exception java.lang.AssertionError
// racevm check --strategy exhaustive => exception java.lang.AssertionError
public class SleepGuaranteesNothing {
    static volatile boolean done;

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> done = true).start();
        Thread.sleep(100);
        assert done;
    }
}
