// An interrupt orders nothing for a thread that never looks at it.
// racevm run => race InterruptFlagRacy.data
public class InterruptFlagRacy {
    static int data;
    static volatile int unrelated;

    public static void main(String[] args) {
        Thread target = new Thread(() -> {
            for (int i = 0; i < 1000; i++) {
                unrelated = i;
            }
            System.out.println(data); // <- race
        });
        target.start();
        data = 1; // <- race
        target.interrupt();
    }
}
