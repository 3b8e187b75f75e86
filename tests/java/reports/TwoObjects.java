// Each thread locks its own object of one class.
// racevm run => race int[]
public class TwoObjects {
    final int[] totals;

    TwoObjects(int[] totals) {
        this.totals = totals;
    }

    synchronized void add() {
        totals[3]++;
    }

    public static void main(String[] args) {
        int[] totals = new int[4];
        new Thread(new TwoObjects(totals)::add).start();
        pause(10);
        new TwoObjects(totals).add();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
