// A copy between two arrays goes forwards, wherever the collector has put them.
// racevm run --on-race throw => race int[]
import java.util.Arrays;

public class CopyOrder {
    public static void main(String[] args) throws InterruptedException {
        int[] older = new int[3], shared = {1, 2, 3}, younger = new int[3];
        new Thread(() -> shared[1] = 2).start();
        Thread.sleep(10);
        for (int[] copy : new int[][] {older, younger}) {
            try {
                System.arraycopy(shared, 0, copy, 0, 3);
            } catch (DataRaceException e) {
                System.out.println(Arrays.toString(copy));
            }
        }
    }
}
