// The waits are in loops, by way of a helper, but a notify can wake the wrong thread.
// racevm check => deadlock
// says: wakes only one waiter
// says: fix: Call `notifyAll()`
public class WrongOneWoken {
    boolean full;

    void pause() {
        try { wait(); } catch (InterruptedException e) { }
    }

    synchronized void change(boolean to) {
        while (full == to) pause();
        full = to;
        notify();
    }

    public static void main(String[] args) {
        var slot = new WrongOneWoken();
        for (int i = 0; i < 2; i++) new Thread(() -> slot.change(false)).start();
        for (int i = 0; i < 2; i++) slot.change(true);
    }
}
