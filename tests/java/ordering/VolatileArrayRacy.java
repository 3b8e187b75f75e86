// The elements of a volatile array are not volatile.
// racevm run => race int[]
public class VolatileArrayRacy {
    static volatile int[] cells = new int[1];

    public static void main(String[] args) {
        new Thread(() -> cells[0] = 1).start(); // <- race
        pause(10);
        System.out.println(cells[0]); // <- race
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
