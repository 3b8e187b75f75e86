// A thread's end is ordered before isAlive answers false.
// racevm run => clean
public class IsAliveClean {
    static int data;

    public static void main(String[] args) {
        Thread writer = new Thread(() -> data = 1);
        writer.start();
        while (writer.isAlive()) {
            Thread.yield();
        }
        System.out.println(data);
    }
}
