package org.slf4j.event;

/** How serious a message is. */
public enum Level {
    ERROR, WARN, INFO, DEBUG, TRACE;

    public int toInt() {
        return 10 * (TRACE.ordinal() - ordinal());
    }

    public static Level intToLevel(int number) {
        for (Level level : values()) {
            if (level.toInt() == number) {
                return level;
            }
        }
        throw new IllegalArgumentException("Level integer [" + number + "] not recognized.");
    }
}
