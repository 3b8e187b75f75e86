// A volatile write is ordered before a later read.
// racevm run => clean
public class VolatileClean {
    int data;
    volatile boolean ready;

    public static void main(String[] args) {
        VolatileClean box = new VolatileClean();
        new Thread(() -> {
            box.data = 1;
            box.ready = true;
        }).start();
        while (!box.ready) {
            Thread.yield();
        }
        System.out.println(box.data);
    }
}
