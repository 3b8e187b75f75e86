// An interrupt does not cover what comes after it.
// racevm run => race InterruptRacy.data
public class InterruptRacy {
    static int data;

    public static void main(String[] args) {
        Thread sleeper = new Thread(() -> {
            try {
                Thread.sleep(60_000);
            } catch (InterruptedException e) {
                System.out.println(data); // <- race
            }
        });
        sleeper.start();
        sleeper.interrupt();
        data = 1; // <- race
    }
}
