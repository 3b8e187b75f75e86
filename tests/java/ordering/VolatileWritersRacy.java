// One volatile write is not ordered before another.
// racevm run => race VolatileWritersRacy.data
public class VolatileWritersRacy {
    static int data;
    static volatile int signal;

    public static void main(String[] args) {
        new Thread(() -> {
            data = 1; // <- race
            signal = 1;
        }).start();
        pause(10);
        signal = 2;
        System.out.println(data); // <- race
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
