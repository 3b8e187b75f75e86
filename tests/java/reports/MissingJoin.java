// The main thread reads a result without waiting for it.
// racevm run => race MissingJoin.result
public class MissingJoin {
    static int result;

    public static void main(String[] args) {
        new Thread(() -> result = 42).start();
        long busy = 0;
        for (int i = 0; i < 1_000_000; i++) {
            busy += i;
        }
        System.out.println(result + busy);
    }
}
