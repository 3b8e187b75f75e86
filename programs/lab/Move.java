// A box moves between two racing writes, and its history must go with it.
// racevm run => race Move.Box.value
// racevm run --gc semispace --without move => clean
// racevm run --gc mark-sweep --without move => race Move.Box.value
public class Move {
    static class Box {
        int value;
    }

    public static void main(String[] args) throws InterruptedException {
        Box box = new Box();
        new Thread(() -> box.value = 1, "worker").start(); // <- race
        Thread.sleep(10);
        System.gc();
        box.value = 2; // <- race
    }
}
