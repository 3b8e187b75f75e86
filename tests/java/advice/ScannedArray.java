// A loop that moves along an array waits for nothing.
// racevm check => race int[]
// says: let it call `join()` first
// avoids: waits in a loop
public class ScannedArray {
    public static void main(String[] args) throws InterruptedException {
        int[] digits = {1, 2, 0};
        Thread writer = new Thread(() -> digits[1] = 5);
        writer.start();
        int length = 0;
        while (digits[length] != 0) length++;
    }
}
