// A lock keeps two pairs apart, but not the line of a thread that does not take it.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: xabcd | axbcd | abxcd | abcxd | abcdx | xcdab | cxdab | cdxab | cdaxb | cdabx
public class UnderOneLock {
    static synchronized void print(String one, String other) {
        System.out.print(one);
        System.out.print(other);
    }

    public static void main(String[] args) {
        new Thread(() -> print("a", "b")).start();
        new Thread(() -> print("c", "d")).start();
        System.out.print("x");
    }
}
