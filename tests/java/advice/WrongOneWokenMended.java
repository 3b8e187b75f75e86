// All are woken.
// racevm check --strategy exhaustive => exhausted
public class WrongOneWokenMended {
    boolean full;

    void pause() {
        try { wait(); } catch (InterruptedException e) { }
    }

    synchronized void change(boolean to) {
        while (full == to) pause();
        full = to;
        notifyAll();
    }

    public static void main(String[] args) {
        var slot = new WrongOneWokenMended();
        for (int i = 0; i < 2; i++) new Thread(() -> slot.change(false)).start();
        for (int i = 0; i < 2; i++) slot.change(true);
    }
}
