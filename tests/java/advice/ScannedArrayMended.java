// It joins the writer first.
// racevm check --strategy exhaustive => exhausted
public class ScannedArrayMended {
    public static void main(String[] args) throws InterruptedException {
        int[] digits = {1, 2, 0};
        Thread writer = new Thread(() -> digits[1] = 5);
        writer.start();
        writer.join();
        int length = 0;
        while (digits[length] != 0) length++;
    }
}
