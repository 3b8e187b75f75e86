// The notify comes before the wait.
// racevm run => deadlock
public class LostNotify {
    public static void main(String[] args) throws InterruptedException {
        Object bell = new Object();
        synchronized (bell) {
            bell.notify();
        }
        synchronized (bell) {
            bell.wait();
        }
    }
}
