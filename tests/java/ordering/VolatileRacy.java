// A volatile write does not cover what comes after it.
// racevm run => race VolatileRacy.data
public class VolatileRacy {
    int data;
    volatile boolean ready;

    public static void main(String[] args) {
        VolatileRacy box = new VolatileRacy();
        new Thread(() -> {
            box.ready = true;
            box.data = 1; // <- race
        }).start();
        while (!box.ready) {
            Thread.yield();
        }
        System.out.println(box.data); // <- race
    }
}
