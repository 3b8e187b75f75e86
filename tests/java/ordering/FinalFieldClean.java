// A final field does not race, even where the reference to its object does.
// racevm run --suppress FinalFieldClean.shared => clean
// racevm run --suppress FinalFieldClean.shared --escape off => clean
public class FinalFieldClean {
    static FinalFieldClean shared;

    final int data;

    FinalFieldClean() {
        data = 1;
    }

    public static void main(String[] args) {
        new Thread(() -> shared = new FinalFieldClean()).start();
        pause(10);
        System.out.println(shared.data);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
