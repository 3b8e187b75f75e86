// Every kind of loop, with labelled and plain jumps.
// racevm run => clean
import java.util.Iterator;

public class LoopsAndLabels {
    record Countdown(int from) implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            return new Iterator<>() {
                int next = from;
                public boolean hasNext() { return next > 0; }
                public Integer next() { return next--; }
            };
        }
    }

    public static void main(String[] args) {
        outer:
        for (int i = 0, j = 9; ; i++, j--) {
            int k = 0;
            do {
                if (++k == 2) continue;
                if (k > i) continue outer;
                if (i == 4) break outer;
                System.out.print(i + ":" + j + ":" + k + " ");
            } while (k < 3);
        }
        block: {
            if (args.length == 0) break block;
            System.out.println("skipped");
        }
        int n = 3;
        while (n-- > 0);
        if (n < 0) if (n < -1) System.out.println("inner"); else System.out.println("dangling " + n);
        int[] values = {1, 2, 3};
        for (long value : values) {
            values[2] = 7;
            value *= 2;
            System.out.print(value + " ");
        }
        for (int value : values) values = null;
        first: second:
        for (double d : new Countdown(4)) {
            switch ((int) d) {
                case 3: continue second;
                case 2: break;
                case 1: break first;
            }
            System.out.println(d);
        }
    }
}
