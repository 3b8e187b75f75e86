// Printing, yielding, clocks, allocation and collection order nothing.
// racevm run => race BystandersRacy.data
public class BystandersRacy {
    static int data;

    static void doHarmlessThings() {
        System.out.println(new Object[100].length);
        Thread.yield();
        System.nanoTime();
        Math.random();
        System.gc();
    }

    public static void main(String[] args) {
        new Thread(() -> {
            data = 1; // <- race
            doHarmlessThings();
        }).start();
        pause(10);
        doHarmlessThings();
        data = 2; // <- race
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
