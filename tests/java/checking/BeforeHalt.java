// Another thread may run between a thread's last write and its halt.
// racevm check --strategy exhaustive => exception java.lang.AssertionError
public class BeforeHalt {
    static volatile boolean closing;

    public static void main(String[] args) {
        new Thread(() -> {
            assert !closing;
        }).start();
        closing = true;
        Runtime.getRuntime().halt(0);
    }
}
