// The reference is volatile and the elements are not.
// racevm run => race boolean[]
public class VolatileArray {
    static volatile boolean[] wants = new boolean[2];

    public static void main(String[] args) {
        new Thread(() -> wants[1] = true).start();
        pause(10);
        System.out.println(wants[1]);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
