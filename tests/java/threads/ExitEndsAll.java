// System.exit ends the program although other threads wait.
// racevm run => clean
public class ExitEndsAll {
    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> {
            System.out.println("leaving");
            System.exit(0);
        }).start();
        Thread.currentThread().join();
    }
}
