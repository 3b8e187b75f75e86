// A daemon may get to run just before the program ends.
// racevm check --strategy exhaustive => exception java.lang.IllegalStateException
public class DaemonAtExit {
    static volatile boolean closed;

    public static void main(String[] args) {
        Thread daemon = new Thread(() -> {
            synchronized (DaemonAtExit.class) {
                if (closed) throw new IllegalStateException("closed");
            }
        });
        daemon.setDaemon(true);
        daemon.start();
        synchronized (DaemonAtExit.class) {
            closed = true;
        }
    }
}
