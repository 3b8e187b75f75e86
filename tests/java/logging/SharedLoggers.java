// Threads may share loggers, and get the same one for a name.
// racevm check --strategy exhaustive => exhausted
// no oracle: it needs SLF4J
import org.slf4j.*;

public class SharedLoggers {
    static int total;

    public static void main(String[] args) {
        Runnable work = () -> {
            Logger log = LoggerFactory.getLogger("shared");
            MDC.put("thread", Thread.currentThread().getName());
            log.info(MarkerFactory.getMarker("WORK"), "adding {}", 1);
            synchronized (log) {
                total++;
            }
        };
        new Thread(work).start();
        new Thread(work).start();
    }
}
