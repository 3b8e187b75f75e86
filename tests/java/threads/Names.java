// Unnamed threads are numbered in the order of their making, and can be renamed.
// racevm run => clean
public class Names {
    public static void main(String[] args) throws InterruptedException {
        System.out.println(Thread.currentThread().getName());
        Thread first = new Thread(() -> System.out.println(Thread.currentThread().getName()));
        Thread named = new Thread("named");
        System.out.println(first.getName() + " " + named.getName() + " " + new Thread().getName());
        first.setName("renamed");
        first.start();
        first.join();
    }
}
