// SleepAndHope, mended: the main thread joins the worker.
// racevm run => clean
public class SleepAndHopeFixed {
    static int answer;

    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> answer = 6 * 7, "worker");
        worker.start();
        worker.join();
        System.out.println("answer = " + answer);
    }
}
