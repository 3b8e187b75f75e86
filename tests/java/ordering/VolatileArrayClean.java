// Writing the volatile reference again publishes the array's elements.
// racevm run => clean
public class VolatileArrayClean {
    static volatile int[] published;

    public static void main(String[] args) {
        int[] cells = new int[1];
        new Thread(() -> {
            cells[0] = 1;
            published = cells;
        }).start();
        while (published == null) {
            Thread.yield();
        }
        System.out.println(published[0]);
    }
}
