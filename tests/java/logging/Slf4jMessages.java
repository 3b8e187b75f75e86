// SLF4J's placeholders, levels, context, markers and fluent calls.
// racevm run => clean
// no oracle: it needs SLF4J
import java.util.List;
import java.util.Map;
import org.slf4j.*;
import org.slf4j.event.Level;

public class Slf4jMessages {
    static final Logger log = LoggerFactory.getLogger(Slf4jMessages.class);

    static class Traceless extends RuntimeException {
        Traceless() {
            super("broken", null, false, false);
        }
    }

    /** Starts a new second, so that the lines' times do not depend on how long logging takes. */
    static void nextSecond() throws InterruptedException {
        Thread.sleep(1000 - System.currentTimeMillis() % 1000);
    }

    public static void main(String[] args) throws Exception {
        log.trace("hidden {}", new Object() {
            public String toString() {
                throw new AssertionError();
            }
        });
        log.debug("plain {} \\{}");
        log.info("{} + {} = {}", 1, 2.5, null);
        log.warn("too few {} {}", "one");
        log.error("too many {}", 1, 2);
        log.info("escaped \\{} {} and C:\\\\{} {x}", "a", "b");
        log.info("{} {}", new int[] {1, 2}, new Object[] {"x", new long[] {3}});
        log.info("spread {}", (Object[]) new String[] {"first", "second"});
        nextSecond();
        log.error("failed {}", new Traceless());
        log.error("failed {}", 7, new Traceless());
        log.error("nothing thrown", (Throwable) null);
        List.of("by reference").forEach(log::info);
        Marker audit = MarkerFactory.getMarker("AUDIT");
        audit.add(MarkerFactory.getMarker("MONEY"));
        log.info(audit, "{} {} {}", audit, audit.contains("MONEY"), audit == MarkerFactory.getMarker("AUDIT"));
        log.info("{} {} {}", log.isTraceEnabled(), log.isDebugEnabled(), log == LoggerFactory.getLogger("Slf4jMessages"));
        nextSecond();
        MDC.put("user", "ann");
        try (MDC.MDCCloseable order = MDC.putCloseable("order", "7")) {
            log.info("with context");
            Map<String, String> context = MDC.getCopyOfContextMap();
            Thread worker = new Thread(() -> {
                log.info("inherits {}", MDC.get("user"));
                MDC.setContextMap(context);
                log.info("copied");
            }, "worker");
            worker.start();
            worker.join();
        }
        nextSecond();
        log.atInfo().addKeyValue("size", 3).addArgument(() -> "lazy").log("{} and {}", "eager");
        MDC.clear();
        log.atLevel(Level.WARN).setCause(new Traceless()).setMessage("cause").log();
        log.atTrace().addArgument(() -> 1 / 0).log(() -> "" + 1 / 0);
    }
}
