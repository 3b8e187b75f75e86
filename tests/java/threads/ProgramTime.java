// Sleeping takes program time, and sleepers wake in the order of their alarms.
// racevm run => clean
public class ProgramTime {
    static volatile String order = "";

    public static void main(String[] args) throws InterruptedException {
        long start = System.currentTimeMillis();
        for (int minutes : new int[] {3, 1, 2}) {
            new Thread(() -> {
                pause(minutes * 60_000);
                order += minutes;
            }).start();
        }
        Thread.sleep(240_000);
        assert order.equals("123") : order;
        assert (System.currentTimeMillis() - start) / 1000 == 240;
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
