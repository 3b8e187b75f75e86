// start and join take the monitor of the Thread object, so they can be part of a cycle of locks.
// racevm check --strategy exhaustive -- start => deadlock
// racevm check --strategy exhaustive -- join => deadlock
// no oracle: it takes an argument
public class MonitorOfAThread {
    public static void main(String[] args) throws InterruptedException {
        Object lock = new Object();
        Thread worker = new Thread();
        boolean joins = args[0].equals("join");
        if (joins) worker.start();
        new Thread(() -> {
            synchronized (worker) {
                synchronized (lock) {}
            }
        }).start();
        synchronized (lock) {
            if (joins) worker.join();
            else worker.start();
        }
    }
}
