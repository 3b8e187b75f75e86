package org.apache.logging.log4j;

import racevm.Untracked;
import racevm.Vm;
import racevm.logging.Named;

/** Hands out the loggers. Without a name, a logger is named after the calling class. */
@Untracked
public class LogManager {
    public static final String ROOT_LOGGER_NAME = "";

    private static final Named<Logger> LOGGERS = new Named<>();
    private static final Named<Logger> FORMATTER_LOGGERS = new Named<>();

    protected LogManager() {}

    public static Logger getLogger() {
        return getLogger((Object) null);
    }

    /** Takes a name, a class, or an object that stands for its class. */
    public static Logger getLogger(Object source) {
        return LOGGERS.findOrMake(nameOf(source), ConsoleLogger::new);
    }

    public static Logger getFormatterLogger() {
        return getFormatterLogger(null);
    }

    /** A logger whose messages are format strings, as those of printf are. */
    public static Logger getFormatterLogger(Object source) {
        return FORMATTER_LOGGERS.findOrMake(nameOf(source), name -> new ConsoleLogger(name) {
            @Override
            public void log(Level level, String format, Object... arguments) {
                printf(level, format, arguments);
            }
        });
    }

    public static Logger getRootLogger() {
        return getLogger(ROOT_LOGGER_NAME);
    }

    public static boolean exists(String name) {
        return LOGGERS.find(name) != null || FORMATTER_LOGGERS.find(name) != null;
    }

    /** No line is ever waiting to be printed. */
    public static void shutdown() {}

    private static String nameOf(Object source) {
        if (source == null) {
            return callerName();
        }
        if (source instanceof String name) {
            return name;
        }
        return (source instanceof Class<?> type ? type : source.getClass()).getName().replace('$', '.');
    }

    private static String callerName() {
        for (int position : Vm.stackOf(Vm.currentThread())) {
            if (!Vm.frameClass(position).equals(LogManager.class.getName())) {
                return Vm.frameClass(position).replace('$', '.');
            }
        }
        return ROOT_LOGGER_NAME;
    }

    private static class ConsoleLogger implements Logger {
        private final String name;

        ConsoleLogger(String name) {
            this.name = name;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public String toString() {
            return name + ":" + getLevel();
        }
    }
}
