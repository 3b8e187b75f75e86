// The access that raises DataRaceException does not happen, and leaves no history.
// racevm run --on-race throw => race OnRaceThrow.data
public class OnRaceThrow {
    static int data;

    public static void main(String[] args) throws InterruptedException {
        Thread writer = new Thread(() -> {
            data = 1; // <- race
            pause(20);
            System.out.println(data);
        });
        writer.start();
        pause(10);
        try {
            data = 2; // <- race
        } catch (DataRaceException e) {
            System.out.println("refused");
        }
        writer.join();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
