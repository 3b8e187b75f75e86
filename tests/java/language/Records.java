// Records: implied members, and compact, canonical and further constructors.
// racevm run => clean
public class Records {
    record Range(int low, int high) implements Comparable<Range> {
        static final Range EMPTY = new Range(0);
        Range {
            if (low < 0) throw new IllegalArgumentException("negative " + low);
            high = Math.max(low, high);
        }
        Range(int only) { this(only, only); }
        public int compareTo(Range other) { return low - other.low; }
    }

    record All(boolean z, byte b, char c, short s, long j, float f, double d, String text, Range range) {}

    record Named(String name, int... scores) {
        Named(String name, int... scores) { this.name = name.trim(); this.scores = scores; }
        @Override public String name() { return name + "!"; }
    }

    record Nothing() {}
    record Real(double value) {}

    public static void main(String[] args) {
        System.out.println(new Range(5, 2) + " " + Range.EMPTY.high() + " " + new Range(1, 2).equals(new Range(1, 2)) + " " + new Range(1).equals("x"));
        All all = new All(true, (byte) 1, 'c', (short) 2, 1L << 40, 1.5f, 2.5, null, new Range(3));
        System.out.println(all + " " + all.hashCode());
        Named named = new Named(" n ", 1, 2);
        System.out.println(named.name() + named.scores().length + " " + named.equals(new Named("n", 1, 2)) + " " + new Nothing() + new Nothing().hashCode());
        System.out.println(new Real(Double.NaN).equals(new Real(Double.NaN)) + " " + new Real(0.0).equals(new Real(-0.0)) + " " + (all instanceof Record));
        try {
            new Range(-1);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}
