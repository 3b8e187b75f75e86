// The end of a class's initialiser is ordered before every use of the class.
// racevm run => clean
public class InitializerClean {
    static class Table {
        static int[] cells = new int[1];

        static {
            pause(5);
            cells[0] = 7;
        }
    }

    public static void main(String[] args) {
        new Thread(() -> System.out.println(Table.cells[0])).start();
        System.out.println(Table.cells[0]);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
