// racevm run => clean
// racevm check --schedules 100 => clean
public class WaitingOnActiveCount {
    public static void main(String[] args) {
        int[] results = new int[2];
        new Thread(() -> results[0] = 20).start();
        new Thread(() -> results[1] = 22).start();
        while (Thread.activeCount() > 1) {
            Thread.yield();
        }
        System.out.println(results[0] + results[1]);
    }
}
