// Threads and monitors refuse what Java refuses.
// racevm run => clean
public class Misuse {
    interface Action {
        void run() throws InterruptedException;
    }

    static void attempt(Action action) {
        try {
            action.run();
            System.out.println("allowed");
        } catch (InterruptedException | RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }

    public static void main(String[] args) {
        Thread thread = new Thread();
        Object nothing = null;
        thread.start();
        attempt(() -> thread.start());
        attempt(() -> args.wait());
        attempt(() -> args.notifyAll());
        attempt(() -> Thread.sleep(-1));
        attempt(() -> thread.join(-1));
        attempt(() -> {
            synchronized (nothing) {
                System.out.println("locked");
            }
        });
    }
}
