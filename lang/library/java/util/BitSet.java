package java.util;

import java.io.Serializable;
import java.util.stream.IntStream;
import racevm.Vm;

/** A growing set of bits, 64 to a word. Changes to two bits of one word race, as they do in Java. */
public class BitSet implements Cloneable, Serializable {
    private static final int SET = 0, CLEAR = 1, FLIP = 2;

    private long[] words;
    /** A set whose size the program chose keeps it when cloned. */
    private boolean sizeWasChosen;

    public BitSet() { words = new long[1]; }

    public BitSet(int bits) {
        if (bits < 0) throw new NegativeArraySizeException("nbits < 0: " + bits);
        words = new long[wordsFor(bits)];
        sizeWasChosen = true;
    }

    public static BitSet valueOf(long[] words) {
        BitSet set = new BitSet();
        set.words = words;
        set.words = set.toLongArray();
        return set;
    }

    public static BitSet valueOf(byte[] bytes) {
        long[] words = new long[(bytes.length + 7) / 8];
        for (int i = 0; i < bytes.length; i++) words[i / 8] |= (bytes[i] & 0xFFL) << i % 8 * 8;
        return valueOf(words);
    }

    public long[] toLongArray() { return copyOfWords(wordsInUse()); }

    public byte[] toByteArray() {
        byte[] bytes = new byte[(length() + 7) / 8];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) (words[i / 8] >>> i % 8 * 8);
        return bytes;
    }

    private static int wordsFor(int bits) { return (bits - 1 >> 6) + 1; }

    private long wordAt(int index) { return index < words.length ? words[index] : 0; }

    private int wordsInUse() {
        int count = words.length;
        while (count > 0 && words[count - 1] == 0) count--;
        return count;
    }

    private long[] copyOfWords(int count) {
        long[] old = words, copy = new long[count];
        Vm.arraycopy(old, 0, copy, 0, Math.min(count, old.length));
        return copy;
    }

    private void reserve(int count) {
        if (count <= words.length) return;
        words = copyOfWords(Math.max(count, 2 * words.length));
        sizeWasChosen = false;
    }

    private static IndexOutOfBoundsException negative(String role, int index) {
        return new IndexOutOfBoundsException(role + " < 0: " + index);
    }

    private static void checkRange(int from, int to) {
        if (from < 0) throw negative("fromIndex", from);
        if (to < 0) throw negative("toIndex", to);
        if (from > to) throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
    }

    // Single bits

    public boolean get(int bit) {
        if (bit < 0) throw negative("bitIndex", bit);
        return bit >> 6 < words.length && (words[bit >> 6] & 1L << bit) != 0;
    }

    public void set(int bit) {
        if (bit < 0) throw negative("bitIndex", bit);
        if (bit >> 6 >= words.length) reserve((bit >> 6) + 1);
        words[bit >> 6] |= 1L << bit;
    }

    public void set(int bit, boolean value) {
        if (value) set(bit);
        else clear(bit);
    }

    public void clear(int bit) {
        if (bit < 0) throw negative("bitIndex", bit);
        if (bit >> 6 < words.length) words[bit >> 6] &= ~(1L << bit);
    }

    public void flip(int bit) { set(bit, !get(bit)); }

    // Ranges

    public BitSet get(int from, int to) {
        checkRange(from, to);
        BitSet part = new BitSet(Math.max(0, Math.min(to, length()) - from));
        for (int bit = nextSetBit(from); bit >= 0 && bit < to; bit = nextSetBit(bit + 1)) part.set(bit - from);
        return part;
    }

    public void set(int from, int to) { changeRange(from, to, SET); }

    public void set(int from, int to, boolean value) { changeRange(from, to, value ? SET : CLEAR); }

    public void clear(int from, int to) { changeRange(from, to, CLEAR); }

    public void clear() { changeRange(0, size(), CLEAR); }

    public void flip(int from, int to) { changeRange(from, to, FLIP); }

    private void changeRange(int from, int to, int change) {
        checkRange(from, to);
        if (change == CLEAR) to = Math.min(to, size());
        if (from >= to) return;
        reserve(wordsFor(to));
        int first = from >> 6, last = to - 1 >> 6;
        for (int i = first; i <= last; i++) {
            long mask = (i == first ? -1L << from : -1L) & (i == last ? -1L >>> -to : -1L);
            words[i] = change == SET ? words[i] | mask : change == CLEAR ? words[i] & ~mask : words[i] ^ mask;
        }
    }

    // Searching

    public IntStream stream() { return IntStream.iterate(nextSetBit(0), bit -> bit >= 0, bit -> nextSetBit(bit + 1)); }

    public int nextSetBit(int from) { return searchUp(from, 0); }

    public int nextClearBit(int from) {
        int bit = searchUp(from, -1L);
        return bit >= 0 ? bit : Math.max(from, size());
    }

    public int previousSetBit(int from) { return searchDown(Math.min(from, size() - 1), 0); }

    public int previousClearBit(int from) { return searchDown(from, -1L); }

    /** The first bit that differs from {@code background}, or -1 if the words hold none. */
    private int searchUp(int from, long background) {
        if (from < 0) throw negative("fromIndex", from);
        long mask = -1L << from;
        for (int i = from >> 6; i < words.length; i++, mask = -1L) {
            long found = (words[i] ^ background) & mask;
            if (found != 0) return 64 * i + Long.numberOfTrailingZeros(found);
        }
        return -1;
    }

    private int searchDown(int from, long background) {
        if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        long mask = -1L >>> ~from;
        for (int i = from >> 6; i >= 0; i--, mask = -1L) {
            long found = (wordAt(i) ^ background) & mask;
            if (found != 0) return 64 * i + 63 - Long.numberOfLeadingZeros(found);
        }
        return -1;
    }

    // The whole set

    public int size() { return 64 * words.length; }

    public int length() { return searchDown(size() - 1, 0) + 1; }

    public boolean isEmpty() { return wordsInUse() == 0; }

    public int cardinality() {
        int count = 0;
        for (long word : words) count += Long.bitCount(word);
        return count;
    }

    public boolean intersects(BitSet other) {
        for (int i = 0; i < words.length; i++) {
            if ((words[i] & other.wordAt(i)) != 0) return true;
        }
        return false;
    }

    public void and(BitSet other) {
        for (int i = 0; i < words.length; i++) words[i] &= other.wordAt(i);
    }

    public void andNot(BitSet other) {
        for (int i = 0; i < words.length; i++) words[i] &= ~other.wordAt(i);
    }

    public void or(BitSet other) {
        int count = other.wordsInUse();
        reserve(count);
        for (int i = 0; i < count; i++) words[i] |= other.words[i];
    }

    public void xor(BitSet other) {
        int count = other.wordsInUse();
        reserve(count);
        for (int i = 0; i < count; i++) words[i] ^= other.words[i];
    }

    public boolean equals(Object object) {
        return object instanceof BitSet other && Arrays.equals(toLongArray(), other.toLongArray());
    }

    public int hashCode() {
        long mix = 1234;
        for (int i = 0; i < words.length; i++) mix ^= words[i] * (i + 1);
        return Long.hashCode(mix);
    }

    public Object clone() {
        BitSet copy = (BitSet) Vm.copy(this);
        copy.words = copyOfWords(sizeWasChosen ? words.length : wordsInUse());
        return copy;
    }

    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int bit = nextSetBit(0); bit >= 0; bit = nextSetBit(bit + 1)) text.add("" + bit);
        return text.toString();
    }
}
