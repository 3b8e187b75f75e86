// The number is volatile.
// racevm check --strategy exhaustive => exhausted
public class PolledValueMended {
    static volatile int answer;

    static int answer() { return answer; }

    public static void main(String[] args) {
        new Thread(() -> answer = 42).start();
        while (true) {
            if (answer() > 0) break;
            Thread.yield();
        }
    }
}
