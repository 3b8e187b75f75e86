// The owner publishes a box and then writes to it. The published read barrier drops that write, since
// the other thread has not loaded the reference yet.
// racevm run --escape exact => race LateLoad.Box.value
// racevm run --escape off => race LateLoad.Box.value
// racevm run --escape trade => race LateLoad.Box.value
// racevm run --escape nishiyama => clean
public class LateLoad {
    static class Box {
        int value;
    }

    static volatile Box published;

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> {
            Box box = new Box();
            published = box;
            box.value = 1; // <- race
        }, "owner").start();
        Thread.sleep(10);
        while (published == null) Thread.yield();
        System.out.println(published.value); // <- race
    }
}
