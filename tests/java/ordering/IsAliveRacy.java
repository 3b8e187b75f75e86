// An isAlive that answers true orders nothing.
// racevm run => race IsAliveRacy.data
public class IsAliveRacy {
    static int data;

    public static void main(String[] args) {
        Thread writer = new Thread(() -> {
            data = 1; // <- race
            pause(100);
        });
        writer.start();
        pause(10);
        if (writer.isAlive()) {
            System.out.println(data); // <- race
        }
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
