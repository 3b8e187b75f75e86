package java.time;

import racevm.Untracked;

/** The days of the week, numbered from 1 for Monday. */
@Untracked
public enum DayOfWeek {
    MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY;

    public static DayOfWeek of(int value) {
        if (value < 1 || value > 7) {
            throw new DateTimeException("Invalid value for DayOfWeek: " + value);
        }
        return values()[value - 1];
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public DayOfWeek plus(long amount) {
        return values()[Math.floorMod(ordinal() + amount, 7)];
    }

    public DayOfWeek minus(long amount) {
        return plus(-amount);
    }
}
