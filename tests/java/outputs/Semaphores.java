// A semaphore puts c after a, and leaves b free.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: abc | acb
import java.util.concurrent.Semaphore;

public class Semaphores {
    public static void main(String[] args) {
        Semaphore done = new Semaphore(0);
        new Thread(() -> { done.acquireUninterruptibly(); System.out.print("c"); }).start();
        System.out.print("a");
        done.release();
        System.out.print("b");
    }
}
