// It holds the right one.
// racevm check --strategy exhaustive => exhausted
public class NotifyWithoutLockMended {
    public static synchronized void main(String[] args) {
        Object bell = new Object();
        synchronized (bell) { bell.notifyAll(); }
    }
}
