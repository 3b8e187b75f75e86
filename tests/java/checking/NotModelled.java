// Java can fail each of these in a way that racevm does not try, so it claims no proof.
// racevm check --strategy exhaustive -- iterator => unproved shared-iterator
// racevm check --strategy exhaustive -- any => unproved find-any
// no oracle: it takes an argument
import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;

public class NotModelled {
    public static void main(String[] args) {
        List<Integer> numbers = new CopyOnWriteArrayList<>(List.of(1, 2));
        if (args[0].equals("iterator")) {
            Iterator<Integer> shared = numbers.iterator();
            new Thread(shared::next).start();
            shared.next();
        } else {
            assert numbers.parallelStream().findAny().get() == 1;
        }
    }
}
