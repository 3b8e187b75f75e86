// Two uses of a class that is initialised already are not ordered.
// racevm run => race InitializerRacy.data
public class InitializerRacy {
    static int data;

    static class Table {
        static int[] cells = new int[1];

        static void use() {}
    }

    public static void main(String[] args) {
        Table.use();
        new Thread(() -> {
            data = 1; // <- race
            Table.use();
        }).start();
        pause(10);
        Table.use();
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
