// A race takes precedence over a deadlock in the same run.
// racevm run => race RaceBeforeDeadlock.data
public class RaceBeforeDeadlock {
    static int data;

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> data = 1).start(); // <- race
        data = 2; // <- race
        Thread.currentThread().join();
    }
}
