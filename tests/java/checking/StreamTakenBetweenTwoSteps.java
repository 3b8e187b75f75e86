// The deadlock needs the main thread to take the stream between the flag and the println.
// racevm check --strategy exhaustive => deadlock
public class StreamTakenBetweenTwoSteps {
    static volatile boolean begun;

    public static void main(String[] args) throws InterruptedException {
        Thread printer = new Thread(() -> {
            begun = true;
            System.out.println("begun");
        });
        printer.start();
        if (begun) {
            synchronized (System.out) {
                printer.join();
            }
        }
    }
}
