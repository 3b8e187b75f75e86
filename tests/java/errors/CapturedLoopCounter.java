// A lambda uses the counter of a loop.
public class CapturedLoopCounter {
    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) {
            new Thread(() -> System.out.println(i)).start();
        }
    }
}
