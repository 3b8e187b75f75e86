// The other thread may take its number before, between or after main's two.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: Thread-1 Thread-2 | Thread-0 Thread-2 | Thread-0 Thread-1
public class ThreadNumbers {
    public static void main(String[] args) {
        new Thread(() -> new Thread(), "other").start();
        System.out.println(new Thread().getName() + " " + new Thread().getName());
    }
}
