// An update that relies on a test, which an atomic variable alone would not mend.
// racevm check => race LastSeat.seats
// says: Put the test and the write into one `synchronized` block
// avoids: AtomicInteger
public class LastSeat {
    static int seats = 1;

    static void book() {
        if (seats > 0) {
            seats--;
        }
    }

    public static void main(String[] args) {
        new Thread(() -> book()).start();
        book();
    }
}
