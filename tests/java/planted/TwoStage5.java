// An update in two locked stages, and one reader among 5 threads.
// racevm check => exception java.lang.AssertionError
public class TwoStage5 {
    static final Object firstLock = new Object(), secondLock = new Object();
    static int first, second;

    static void update() {
        synchronized (firstLock) {
            first = 1;
        }
        synchronized (secondLock) {
            second = 2;
        }
    }

    static void read() {
        synchronized (firstLock) {
            if (first == 0) return;
        }
        synchronized (secondLock) {
            assert second == 2;
        }
    }

    public static void main(String[] args) {
        for (int i = 1; i < 5; i++) new Thread(() -> update()).start();
        new Thread(() -> read()).start();
    }
}
