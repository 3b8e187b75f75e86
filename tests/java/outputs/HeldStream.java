// Nothing comes between the pieces of a printf, or into a block that holds the stream.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: ab1-2 | 1-2ab
public class HeldStream {
    public static void main(String[] args) {
        Object two = new Object() {
            @Override
            public synchronized String toString() { return "2"; }
        };
        new Thread(() -> System.out.printf("%d-%s", 1, two)).start();
        synchronized (System.out) {
            System.out.print("a");
            System.out.print("b");
        }
    }
}
