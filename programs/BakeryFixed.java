// Bakery, mended: a customer waits in a loop.
// racevm run => clean
// racevm run --spurious-wakeups => clean
// racevm check --strategy exhaustive => exhausted
public class BakeryFixed {
    private int loaves;

    synchronized void bake() {
        loaves++;
        notifyAll();
    }

    synchronized void buy() {
        try {
            while (loaves == 0) {
                wait();
            }
        } catch (InterruptedException e) {
            return;
        }
        assert loaves > 0 : "bought from an empty shelf";
        loaves--;
    }

    public static void main(String[] args) {
        BakeryFixed bakery = new BakeryFixed();
        new Thread(() -> bakery.buy(), "alice").start();
        new Thread(() -> bakery.buy(), "bob").start();
        bakery.bake();
        bakery.bake();
    }
}
