// The main thread sleeps "long enough" for the worker, which orders nothing.
// racevm run => race SleepAndHope.answer
public class SleepAndHope {
    static int answer;

    public static void main(String[] args) throws InterruptedException {
        Thread worker = new Thread(() -> answer = 6 * 7, "worker");
        worker.start();
        Thread.sleep(1000);
        System.out.println("answer = " + answer);
    }
}
