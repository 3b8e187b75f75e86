// Suppressing a flag neither throws nor orders the data behind it.
// racevm run => race Suppress.ready Suppress.data
// racevm run --suppress Suppress.ready => race Suppress.data
// racevm run --suppress Suppress.ready --suppress Suppress.data --on-race throw => clean
// racevm run --detector none => clean
public class Suppress {
    static int data;
    static boolean ready;

    public static void main(String[] args) {
        new Thread(() -> {
            data = 1;
            ready = true;
        }).start();
        while (!ready) {
            pause(1);
        }
        System.out.println(data);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
