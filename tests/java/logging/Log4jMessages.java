// Log4j's placeholders, suppliers, levels and context.
// racevm run => clean
// no oracle: it needs Log4j
import java.util.List;
import org.apache.logging.log4j.*;

public class Log4jMessages {
    static final Logger log = LogManager.getLogger();

    static class Traceless extends RuntimeException {
        Traceless() {
            super("broken", null, false, false);
        }
    }

    public static void main(String[] args) throws Exception {
        log.trace("hidden {}", () -> 1 / 0);
        log.debug("plain {}");
        log.info(List.of(1, 2));
        log.info(() -> "supplied");
        log.warn("{} and {}", () -> 1, () -> "two");
        log.error("failed {}", 7, new Traceless());
        log.error("taken {} {}", 7, new Traceless());
        log.fatal("failed", new Traceless());
        Thread.sleep(1000 - System.currentTimeMillis() % 1000);
        log.log(Level.forName("NOTICE", 350), "custom {}", Level.toLevel("notice").intLevel());
        log.info(MarkerManager.getMarker("AUDIT"), "marked {}", log == LogManager.getLogger(Log4jMessages.class));
        LogManager.getFormatterLogger(Traceless.class).info("%03d %s", 7, "formatted");
        ThreadContext.put("user", "ann");
        ThreadContext.push("outer");
        log.info("{} {} {}", ThreadContext.pop(), ThreadContext.getDepth(), ThreadContext.getImmutableContext());
        ThreadContext.clearAll();
        log.info("{} {}", log.traceExit(5), Level.ERROR.isMoreSpecificThan(Level.WARN));
    }
}
