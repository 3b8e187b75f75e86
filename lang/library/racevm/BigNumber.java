package racevm;

/** What the formats need of a BigInteger or BigDecimal, so that a program without them loads neither. */
public interface BigNumber {
    int signum();

    Digits formatDigits();

    /** The magnitude in a radix, or null if this is no integer type. */
    String formatMagnitude(int radix);
}
