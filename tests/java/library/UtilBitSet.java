// BitSet under seeded operations.
// racevm run => clean
import java.util.*;
import java.util.function.*;

public class UtilBitSet {
    public static void main(String[] args) {
        BitSet bits = new BitSet();
        show(() -> bits.get(-1));
        show(() -> bits.nextSetBit(-1));
        show(() -> bits.previousSetBit(-2));
        show(() -> bits.get(3, 2));
        show(() -> new BitSet(-1));
        show(() -> bits + " " + bits.size() + " " + bits.length() + " " + bits.nextClearBit(99) + " " + bits.hashCode());
        Random random = new Random(5);
        int digest = 0;
        for (int step = 0; step < 300; step++) {
            int from = random.nextInt(200), to = from + random.nextInt(90);
            BitSet other = BitSet.valueOf(new long[] {random.nextLong(), 0, random.nextLong()});
            switch (random.nextInt(9)) {
                case 0 -> bits.set(from);
                case 1 -> bits.flip(to);
                case 2 -> bits.set(from, to);
                case 3 -> bits.clear(from, to);
                case 4 -> bits.flip(from, to);
                case 5 -> bits.and(other);
                case 6 -> bits.or(other);
                case 7 -> bits.xor(other);
                default -> bits.andNot(other);
            }
            digest = Objects.hash(digest, bits, bits.length(), bits.cardinality(), bits.nextSetBit(from),
                    bits.nextClearBit(from), bits.previousSetBit(to), bits.previousClearBit(to),
                    bits.get(from, to), bits.intersects(other));
        }
        System.out.println(digest + " " + bits.get(0, 30) + BitSet.valueOf(bits.toByteArray()).equals(bits.clone()));
    }

    static void show(Supplier<Object> question) {
        try {
            System.out.println(question.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage());
        }
    }
}
