// Storing the default value is a write like any other.
// racevm run => race int[]
public class DefaultValueRacy {
    public static void main(String[] args) {
        int[] shared = new int[4];
        new Thread(() -> shared[3] = 0).start(); // <- race
        pause(10);
        System.out.println(shared[3]); // <- race
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
