// One of 3 threads may look between another's two writes.
// racevm check => exception java.lang.AssertionError
public class Reorder3 {
    static final Object lock = new Object();
    static volatile int a, b;

    static void set() {
        a = 1;
        b = -1;
    }

    static void look() {
        assert a == 0 || b == -1;
    }

    public static void main(String[] args) {
        for (int i = 1; i < 3; i++) new Thread(() -> set()).start();
        new Thread(() -> look()).start();
    }
}
