// A join that times out orders nothing.
// racevm run => race TimedJoinRacy.data
public class TimedJoinRacy {
    static int data;

    public static void main(String[] args) throws InterruptedException {
        Thread writer = new Thread(() -> {
            data = 1; // <- race
            pause(100);
        });
        writer.start();
        writer.join(10);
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
