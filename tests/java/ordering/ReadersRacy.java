// A write races with the one reader that was not joined, though that read came first.
// racevm run => race ReadersRacy.data
public class ReadersRacy {
    static int data = 1;

    public static void main(String[] args) throws InterruptedException {
        Thread[] readers = new Thread[3];
        for (int i = 0; i < readers.length; i++) {
            readers[i] = new Thread(() -> Integer.signum(data)); // <- race
            readers[i].start();
            pause(1);
        }
        readers[1].join();
        readers[2].join();
        data = 2; // <- race
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
