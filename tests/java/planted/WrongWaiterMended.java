// With notifyAll, somebody can always go on.
// racevm check --schedules 1000 => clean
public class WrongWaiterMended {
    static boolean full;

    static synchronized void await(boolean wanted) {
        try {
            while (full != wanted) WrongWaiterMended.class.wait();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        full = !full;
        WrongWaiterMended.class.notifyAll();
    }

    public static void main(String[] args) {
        for (int i = 0; i < 4; i++) {
            boolean isConsumer = i % 2 == 0;
            new Thread(() -> await(isConsumer)).start();
        }
    }
}
