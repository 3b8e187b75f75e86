package org.slf4j;

import racevm.Untracked;
import racevm.logging.Named;

/** Hands out the loggers. */
@Untracked
public final class LoggerFactory {
    private static final Named<Logger> LOGGERS = new Named<>();

    private LoggerFactory() {}

    public static Logger getLogger(String name) {
        return LOGGERS.findOrMake(name, ConsoleLogger::new);
    }

    public static Logger getLogger(Class<?> type) {
        return getLogger(type.getName());
    }

    public static ILoggerFactory getILoggerFactory() {
        return name -> getLogger(name);
    }

    private static final class ConsoleLogger implements Logger {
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
            return "Logger[" + name + "]";
        }
    }
}
