// Loggers, their levels, parents, handlers and formatters.
// racevm run => clean
import java.util.Arrays;
import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

public class LoggerLevels {
    public static void main(String[] args) throws Exception {
        System.setErr(System.out);
        System.setProperty("java.util.logging.SimpleFormatter.format", "%2$s %3$s %4$s: %5$s%6$s%n");
        Logger child = Logger.getLogger("app.part");
        Logger parent = Logger.getLogger("app");
        show(child == Logger.getLogger("app.part"), child.getParent() == parent, child.getLevel(), child.isLoggable(Level.FINE), Level.parse("900"));
        child.info("plain {0}");
        child.fine("hidden");
        child.log(Level.WARNING, "{0} of {1}", new Object[] {1000, "many"});
        child.log(Level.SEVERE, null, new IllegalStateException("broken"));
        Handler handler = new ConsoleHandler();
        handler.setLevel(Level.ALL);
        handler.setFormatter(new Formatter() {
            @Override
            public String format(LogRecord record) {
                return "[" + record.getLevel() + "] " + formatMessage(record) + "\n";
            }
        });
        parent.addHandler(handler);
        parent.setUseParentHandlers(false);
        parent.setLevel(Level.FINER);
        child.fine(() -> "supplied");
        child.entering("Some", "method", 1);
        child.finest("hidden");
        child.setFilter(record -> record.getMessage().startsWith("k"));
        child.info("kept");
        child.info("dropped");
        LogRecord record = new LogRecord(Level.INFO, "usual layout");
        System.clearProperty("java.util.logging.SimpleFormatter.format");
        show(new SimpleFormatter().format(record).matches("\\w{3} \\d\\d, \\d{4} \\d+:\\d\\d:\\d\\d [AP]M null\nINFO: usual layout\n"));
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }
}
