// A notify under the wrong monitor.
// racevm check => exception java.lang.IllegalMonitorStateException
// says: inside `synchronized (bell)`
public class NotifyWithoutLock {
    public static synchronized void main(String[] args) {
        Object bell = new Object();
        bell.notifyAll();
    }
}
