package java.time;

import racevm.Untracked;

/** The months, numbered from 1. */
@Untracked
public enum Month {
    JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER;

    public static Month of(int value) {
        if (value < 1 || value > 12) {
            throw new DateTimeException("Invalid value for MonthOfYear: " + value);
        }
        return values()[value - 1];
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public Month plus(long amount) {
        return values()[Math.floorMod(ordinal() + amount, 12)];
    }

    public Month minus(long amount) {
        return plus(-amount);
    }
}
