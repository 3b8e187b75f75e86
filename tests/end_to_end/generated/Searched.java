// A template: searched.rs replaces each word in backticks.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

class Searched {
    static int plain;
    static final Thread[] threads = new Thread[3];
    static final String[] results = {"", "", ""};

    `fields`

    interface Work {
        void run(int me, List<Object> seen) throws Exception;
    }

    static Thread thread(int me, Work work) {
        return new Thread(() -> {
            List<Object> seen = new ArrayList<>();
            try {
                work.run(me, seen);
            } catch (Exception e) {
                seen.add(e.getClass().getSimpleName());
            }
            results[me] = seen.toString();
        });
    }

    public static void main(String[] known) throws Exception {
        `threads`
        for (Thread thread : threads) if (thread != null) thread.start();
        for (Thread thread : threads) if (thread != null) thread.join();
        List<Object> seen = new ArrayList<>(List.of(results));
        `end`
        String outcome = seen.toString();
        if (List.of(known).contains(outcome)) return;
        // A search lists one exception for each line, so more lines give more outcomes at once.
        switch (outcome.hashCode() % 1009 & 7) {
            case 0: throw new AssertionError(outcome);
            case 1: throw new AssertionError(outcome);
            case 2: throw new AssertionError(outcome);
            case 3: throw new AssertionError(outcome);
            case 4: throw new AssertionError(outcome);
            case 5: throw new AssertionError(outcome);
            case 6: throw new AssertionError(outcome);
            default: throw new AssertionError(outcome);
        }
    }
}
