package java.util;

import java.io.Serializable;
import racevm.Untracked;
import racevm.Vm;

/** A 128-bit identifier. The random ones follow from --seed. */
@Untracked
public final class UUID implements Serializable, Comparable<UUID> {
    private final long high;
    private final long low;

    public UUID(long mostSignificantBits, long leastSignificantBits) {
        high = mostSignificantBits;
        low = leastSignificantBits;
    }

    /** Has version 4 and variant 2. */
    public static UUID randomUUID() {
        return new UUID((Vm.entropy() & ~0xf000L) | 0x4000, (Vm.entropy() >>> 2) | Long.MIN_VALUE);
    }

    public static UUID fromString(String text) {
        String[] groups = text.split("-", -1);
        if (groups.length != 5 || text.length() > 36) {
            throw new IllegalArgumentException(text.length() > 36
                    ? "UUID string too large" : "Invalid UUID string: " + text);
        }
        long high = (bits(groups[0], 32) << 32) | (bits(groups[1], 16) << 16) | bits(groups[2], 16);
        return new UUID(high, (bits(groups[3], 16) << 48) | bits(groups[4], 48));
    }

    private static long bits(String hex, int count) {
        return Long.parseLong(hex, 16) & ((1L << count) - 1);
    }

    public long getMostSignificantBits() {
        return high;
    }

    public long getLeastSignificantBits() {
        return low;
    }

    public int version() {
        return (int) (high >> 12) & 0xf;
    }

    public int variant() {
        int top = (int) (low >>> 61);
        return top < 4 ? 0 : top < 6 ? 2 : top;
    }

    @Override
    public int compareTo(UUID other) {
        return high == other.high ? Long.compare(low, other.low) : Long.compare(high, other.high);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof UUID && compareTo((UUID) other) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(high ^ low);
    }

    @Override
    public String toString() {
        return hex(high >> 32, 8) + "-" + hex(high >> 16, 4) + "-" + hex(high, 4) + "-" + hex(low >> 48, 4) + "-"
                + hex(low, 12);
    }

    /** The bit that is set on top keeps the leading zeros. */
    private static String hex(long value, int digits) {
        return Long.toHexString(value | Long.MIN_VALUE).substring(16 - digits);
    }
}
