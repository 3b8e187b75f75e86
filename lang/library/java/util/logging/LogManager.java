package java.util.logging;

import racevm.Preemptible;
import racevm.Untracked;

/** Keeps the loggers by name. */
@Untracked
public class LogManager {
    private static final LogManager INSTANCE = new LogManager();

    final Logger root = new Logger("", null);

    /** The newest logger with a name. Each one links to the one before it. */
    private Logger newest = root;

    private LogManager() {
        root.setLevel(Level.INFO);
        root.handlers = new Handler[] {new ConsoleHandler()};
    }

    public static LogManager getLogManager() {
        return INSTANCE;
    }

    public Logger getLogger(String name) {
        Logger logger = newest;
        while (logger != null && !name.equals(logger.getName())) {
            logger = logger.older;
        }
        return logger;
    }

    Logger findOrMake(String name) {
        Logger logger = getLogger(name);
        if (logger == null) {
            logger = new Logger(name, null);
            logger.older = newest;
            newest = logger;
        }
        return logger;
    }

    /** The logger with the longest name that {@code name} continues after a dot. */
    Logger parentOf(String name) {
        for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
            Logger ancestor = getLogger(name.substring(0, dot));
            if (ancestor != null) {
                return ancestor;
            }
        }
        return root;
    }

    @Preemptible("loggers are only added, at the front")
    public void reset() {
        for (Logger logger = newest; logger != null; logger = logger.older) {
            for (Handler handler : logger.getHandlers()) {
                logger.removeHandler(handler);
                handler.close();
            }
            logger.setLevel(logger == root ? Level.INFO : null);
        }
    }
}
