// A thread that holds System.out keeps others from printing.
// racevm run => clean
public class LockedStreamKeepsLinesTogether {
    public static void main(String[] args) throws InterruptedException {
        Thread other = new Thread(() -> System.out.println("other"));
        synchronized (System.out) {
            other.start();
            System.out.println("first");
            while (other.getState() != Thread.State.BLOCKED) Thread.sleep(1);
            System.out.println("second");
        }
    }
}
