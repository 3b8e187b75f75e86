// The program ends with its last ordinary thread, whatever the daemons are doing.
// racevm run => clean
public class Daemons {
    public static void main(String[] args) {
        Thread daemon = new Thread(() -> {
            while (true) {
                pause(1);
            }
        });
        daemon.setDaemon(true);
        daemon.start();
        System.out.println(daemon.isDaemon());
        new Thread(() -> {
            pause(20);
            System.out.println("last");
        }).start();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
