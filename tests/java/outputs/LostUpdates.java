// Each thread adds 1 twice. One update can be lost, or two, but never three.
// racevm check --strategy exhaustive --outputs => race LostUpdates.count
// outputs: 2 | 3 | 4
public class LostUpdates {
    static int count;

    public static void main(String[] args) throws Exception {
        Runnable work = () -> { count++; count++; };
        Thread first = new Thread(work), second = new Thread(work);
        first.start();
        second.start();
        first.join();
        second.join();
        System.out.println(count);
    }
}
