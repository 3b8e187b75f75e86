package org.apache.logging.log4j;

import java.io.Serializable;
import racevm.Untracked;
import racevm.logging.Named;

/** How serious a message is. A lower number is more serious. */
@Untracked
public final class Level implements Comparable<Level>, Serializable {
    private static final Named<Level> LEVELS = new Named<>();

    public static final Level OFF = forName("OFF", 0);
    public static final Level FATAL = forName("FATAL", 100);
    public static final Level ERROR = forName("ERROR", 200);
    public static final Level WARN = forName("WARN", 300);
    public static final Level INFO = forName("INFO", 400);
    public static final Level DEBUG = forName("DEBUG", 500);
    public static final Level TRACE = forName("TRACE", 600);
    public static final Level ALL = forName("ALL", Integer.MAX_VALUE);

    private final String name;
    private final int number;

    private Level(String name, int number) {
        this.name = name;
        this.number = number;
    }

    public static Level forName(String name, int number) {
        return LEVELS.findOrMake(name, it -> new Level(it, number));
    }

    public static Level getLevel(String name) {
        return LEVELS.find(name);
    }

    public static Level toLevel(String name) {
        return toLevel(name, DEBUG);
    }

    public static Level toLevel(String name, Level fallback) {
        Level level = name == null ? null : getLevel(name.trim().toUpperCase());
        return level == null ? fallback : level;
    }

    public static Level valueOf(String name) {
        Level level = toLevel(name.trim(), null);
        if (level == null) {
            throw new IllegalArgumentException("Unknown level constant [" + name.trim().toUpperCase() + "].");
        }
        return level;
    }

    public String name() { return name; }
    public int intLevel() { return number; }
    public boolean isMoreSpecificThan(Level other) { return number <= other.number; }
    public boolean isLessSpecificThan(Level other) { return number >= other.number; }
    public boolean isInRange(Level first, Level last) { return number >= first.number && number <= last.number; }
    public int compareTo(Level other) { return Integer.compare(number, other.number); }
    public int hashCode() { return name.hashCode(); }
    public String toString() { return name; }
}
