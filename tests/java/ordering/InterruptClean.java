// An interrupt is ordered before the InterruptedException that it causes.
// racevm run => clean
public class InterruptClean {
    static int data;

    public static void main(String[] args) {
        Thread sleeper = new Thread(() -> {
            try {
                Thread.sleep(60_000);
            } catch (InterruptedException e) {
                System.out.println(data);
            }
        });
        sleeper.start();
        data = 1;
        sleeper.interrupt();
    }
}
