// With notify, a producer may wake a producer and leave the consumers asleep.
// racevm check => deadlock
public class WrongWaiter {
    static boolean full;

    static synchronized void await(boolean wanted) {
        try {
            while (full != wanted) WrongWaiter.class.wait();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        full = !full;
        WrongWaiter.class.notify();
    }

    public static void main(String[] args) {
        for (int i = 0; i < 4; i++) {
            boolean isConsumer = i % 2 == 0;
            new Thread(() -> await(isConsumer)).start();
        }
    }
}
