// A loop waits for a number, through a getter.
// racevm check => race PolledValue.answer
// says: fix: Declare `answer` volatile.
public class PolledValue {
    static int answer;

    static int answer() { return answer; }

    public static void main(String[] args) {
        new Thread(() -> answer = 42).start();
        while (true) {
            if (answer() > 0) break;
            Thread.yield();
        }
    }
}
