// The main thread's boxes land where a worker's dead ones were, and inherit their history.
// racevm run --escape off => clean
// racevm run --escape off --gc mark-sweep --without clear => race Clear.Box.value
public class Clear {
    static class Box {
        int value;
    }

    static void fillBoxes() {
        for (int i = 0; i < 100; i++) new Box().value = i; // <- race
    }

    public static void main(String[] args) throws InterruptedException {
        new Thread(Clear::fillBoxes, "worker").start();
        Thread.sleep(10);
        System.gc();
        fillBoxes();
    }
}
