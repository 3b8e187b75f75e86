// A thread's end is ordered before a join returns, also through a chain of joins.
// racevm run => clean
public class JoinClean {
    static int data;

    public static void main(String[] args) throws InterruptedException {
        Thread writer = new Thread(() -> data = 1);
        Thread middle = new Thread(() -> {
            try {
                writer.join();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        });
        writer.start();
        middle.start();
        middle.join();
        System.out.println(data);
    }
}
