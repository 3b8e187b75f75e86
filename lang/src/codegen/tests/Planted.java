// System code as the library would write it. preemption.rs must report exactly the lines marked "fault".
import java.util.*;

@interface Concurrent {}

@interface Untracked {}

@interface Preemptible {}

@Concurrent
class Line extends AbstractCollection<String> {
    int length;

    public int size() { return length; }

    public Iterator<String> iterator() { return null; }
}

@Untracked
class Helper {
    static int least(int[] numbers) { return deeper(numbers); }

    static int deeper(int[] numbers) { return Plain.first(numbers); }

    static void each(Runnable action) { action.run(); }
}

class Plain {
    static int first(int[] numbers) { return numbers[0]; }
}

interface Greeter {
    default void greet() {}
}

@Concurrent
public class Main implements Greeter {
    private final Collection<String> line = new Line();
    private final List<String> names = new ArrayList<>();
    private final List<String> given;
    private int count;

    public Main(List<String> given) { this.given = given; }

    void inherited() {
        if (line.isEmpty()) count = 0; // fault
    }

    void byDefault() {
        if (count > 0) greet(); // fault
    }

    void throughHelpers(int[] numbers) {
        count += Helper.least(numbers); // fault
    }

    void throughLambda(int[] numbers) {
        count++;
        Helper.each(() -> Plain.first(numbers)); // fault
        count--;
    }

    void inTheNextRound(int[] numbers) {
        while (count++ < 9) Plain.first(numbers); // fault
    }

    int beforeFinally(int[] numbers) {
        try {
            if (count++ > 0) return Plain.first(numbers); // fault
        } finally {
            count--;
        }
        return 0;
    }

    void byIteration() {
        List<String> own = new ArrayList<>();
        for (String name : own) count++; // fault
    }

    void byConcatenation() {
        String text = "" + line; // fault
        count++;
    }

    void sharedPlainCollection() {
        names.clear(); // fault
    }

    int firstAndLast(int[] numbers) {
        count = Plain.first(numbers);
        if (count > 0) return Plain.first(numbers);
        return count;
    }

    void systemCode() {
        count += line.size();
    }

    void theProgramsCode() {
        count += given.size();
    }

    @Preemptible
    void declared(int[] numbers) {
        count += Plain.first(numbers);
    }

    void callerOfDeclared(int[] numbers) {
        declared(numbers); // fault
        count++;
    }

    public static void main(String[] args) {}
}
