package org.assertj.core.data;

/** How far a number may be off, as a share of it. */
public class Percentage {
    public final double value;

    private Percentage(double value) {
        this.value = value;
    }

    public static Percentage withPercentage(double value) { return new Percentage(value); }
}
