// With --on-race throw, a racing access raises an exception instead of happening.
// racevm run --on-race throw => race CatchTheRace.total
public class CatchTheRace {
    static int total;

    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> total = 42, "worker");
        worker.start();
        Thread.sleep(10);
        try {
            System.out.println("total = " + total);
        } catch (DataRaceException e) {
            System.out.println("too early: " + e.getMessage());
            worker.join();
            System.out.println("total = " + total);
        }
    }
}
