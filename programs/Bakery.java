// A customer who is woken does not look again, and another may have taken the loaf meanwhile.
// racevm check => exception java.lang.AssertionError
public class Bakery {
    private int loaves;

    synchronized void bake() {
        loaves++;
        notifyAll();
    }

    synchronized void buy() {
        try {
            if (loaves == 0) {
                wait();
            }
        } catch (InterruptedException e) {
            return;
        }
        assert loaves > 0 : "bought from an empty shelf";
        loaves--;
    }

    public static void main(String[] args) {
        Bakery bakery = new Bakery();
        new Thread(() -> bakery.buy(), "alice").start();
        new Thread(() -> bakery.buy(), "bob").start();
        bakery.bake();
        bakery.bake();
    }
}
