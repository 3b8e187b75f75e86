// Reads do not race with each other, and a write is safe once all readers are joined.
// racevm run => clean
public class ReadersClean {
    static int data = 1;

    public static void main(String[] args) throws InterruptedException {
        Thread[] readers = new Thread[3];
        for (int i = 0; i < readers.length; i++) {
            readers[i] = new Thread(() -> Integer.signum(data));
            readers[i].start();
        }
        for (Thread reader : readers) {
            reader.join();
        }
        System.out.println(++data);
    }
}
