package java.util.logging;

import java.io.Serializable;
import java.text.MessageFormat;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Supplier;
import racevm.Preemptible;
import racevm.Untracked;
import racevm.Vm;

/** One message on its way from a logger to the handlers. */
@Untracked
@Preemptible("a record belongs to one thread at a time")
public class LogRecord implements Serializable {
    private static long nextSequenceNumber;

    private final long sequenceNumber = nextSequenceNumber++;
    private final long threadId = Thread.currentThread().getId();
    private long millis = Vm.currentTimeMillis();
    private Level level;
    private String message;
    private String loggerName;
    private String sourceClassName;
    private String sourceMethodName;
    private Throwable thrown;
    private Object[] parameters;

    /** Made with the parameters, so that a program without any does not load MessageFormat. */
    private Supplier<String> filler;

    public LogRecord(Level level, String message) {
        this.level = Objects.requireNonNull(level);
        this.message = message;
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = Objects.requireNonNull(level);
    }

    public String getMessage() {
        return message;
    }

    public void setMessage(String message) {
        this.message = message;
    }

    public String getLoggerName() {
        return loggerName;
    }

    public void setLoggerName(String loggerName) {
        this.loggerName = loggerName;
    }

    public String getSourceClassName() {
        return sourceClassName;
    }

    public void setSourceClassName(String sourceClassName) {
        this.sourceClassName = sourceClassName;
    }

    public String getSourceMethodName() {
        return sourceMethodName;
    }

    public void setSourceMethodName(String sourceMethodName) {
        this.sourceMethodName = sourceMethodName;
    }

    public Throwable getThrown() {
        return thrown;
    }

    public void setThrown(Throwable thrown) {
        this.thrown = thrown;
    }

    public long getMillis() {
        return millis;
    }

    public void setMillis(long millis) {
        this.millis = millis;
    }

    public Instant getInstant() {
        return Instant.ofEpochMilli(millis);
    }

    public long getSequenceNumber() {
        return sequenceNumber;
    }

    public int getThreadID() {
        return (int) threadId;
    }

    public long getLongThreadID() {
        return threadId;
    }

    public Object[] getParameters() {
        return parameters;
    }

    public void setParameters(Object[] parameters) {
        this.parameters = parameters;
        filler = () -> fillIn();
    }

    String filledInMessage() {
        return message == null || parameters == null || parameters.length == 0 ? message : filler.get();
    }

    /** A message that is no valid pattern stays as it is. */
    private String fillIn() {
        for (int at = message.indexOf('{'); at >= 0 && at + 1 < message.length(); at = message.indexOf('{', at + 1)) {
            if (Character.isDigit(message.charAt(at + 1))) {
                try {
                    return MessageFormat.format(message, parameters);
                } catch (RuntimeException faulty) {
                    return message;
                }
            }
        }
        return message;
    }

    /** Takes the innermost frame outside this package as the source. */
    void inferSource() {
        for (int position : Vm.stackOf(Thread.currentThread())) {
            String className = Vm.frameClass(position);
            if (!className.startsWith("java.util.logging.")) {
                sourceClassName = className;
                sourceMethodName = Vm.frameMethod(position);
                return;
            }
        }
    }
}
