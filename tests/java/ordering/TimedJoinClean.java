// A timed join that sees the thread end orders like a plain one.
// racevm run => clean
public class TimedJoinClean {
    static int data;

    public static void main(String[] args) throws InterruptedException {
        Thread writer = new Thread(() -> data = 1);
        writer.start();
        writer.join(60_000);
        System.out.println(data);
    }
}
