// Default values and the contents of strings do not race, however they are published.
// racevm run --suppress DefaultValueClean.shared --suppress DefaultValueClean.text --escape off => clean
public class DefaultValueClean {
    static int[] shared;
    static String text;

    public static void main(String[] args) {
        new Thread(() -> {
            shared = new int[4];
            text = "number " + args.length;
        }).start();
        pause(10);
        System.out.println(shared[3] + text.charAt(7));
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
