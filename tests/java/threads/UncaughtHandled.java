// An exception that the program's own handler takes is no finding.
// racevm run => clean
public class UncaughtHandled {
    public static void main(String[] args) {
        Thread worker = new Thread(() -> {
            throw new IllegalStateException("broken");
        }, "worker");
        worker.setUncaughtExceptionHandler((thread, e) -> System.out.println(thread.getName() + ": " + e.getMessage()));
        worker.start();
    }
}
