// What is printed before a deadlock is an output too.
// racevm check --strategy exhaustive --outputs => deadlock
// outputs: waiting | waiting woken
public class MissedSignal {
    public static void main(String[] args) throws Exception {
        Object lock = new Object();
        new Thread(() -> { synchronized (lock) { lock.notify(); } }).start();
        synchronized (lock) {
            System.out.println("waiting");
            lock.wait();
        }
        System.out.println("woken");
    }
}
