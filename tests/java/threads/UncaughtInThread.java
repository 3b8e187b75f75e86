// An exception ends only its own thread, and releases that thread's monitors.
// racevm run => exception java.lang.ArithmeticException
public class UncaughtInThread {
    static synchronized int divide(int by) {
        return 1 / by;
    }

    public static void main(String[] args) throws InterruptedException {
        Thread thread = new Thread(() -> divide(0));
        thread.start();
        thread.join();
        divide(1);
        System.out.println("main goes on");
    }
}
