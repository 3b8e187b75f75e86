// Each toString of an atomic variable is a step, also inside a concatenation or a format.
// racevm check --strategy exhaustive -- concat => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- format => exception java.lang.AssertionError
// no oracle: it takes an argument
import java.util.concurrent.atomic.AtomicInteger;

public class AtomicsInText {
    public static void main(String[] args) {
        AtomicInteger first = new AtomicInteger(), second = new AtomicInteger();
        new Thread(() -> {
            first.set(1);
            second.set(1);
        }).start();
        String text = args[0].equals("concat") ? first + "," + second : String.format("%s,%s", first, second);
        assert !text.equals("0,1");
    }
}
