// A wait that times out still enters the monitor again.
// racevm run => clean
public class TimedWaitClean {
    static final Object lock = new Object();
    static int data;

    public static void main(String[] args) throws InterruptedException {
        synchronized (lock) {
            new Thread(() -> {
                synchronized (lock) {
                    data = 1;
                }
            }).start();
            while (data == 0) {
                lock.wait(5);
            }
        }
        System.out.println(data);
    }
}
