package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import racevm.Mark;
import racevm.Tracked;
import racevm.Untracked;
import racevm.Vm;

/** The parent of all exceptions and errors. */
@Untracked
public class Throwable implements Serializable {
    private final String message;
    private Throwable cause;
    private boolean causeIsSet;
    private boolean refusesSuppressed;
    private boolean refusesTrace;
    private Throwable[] suppressed;

    /** The stack as code positions. Few exceptions are ever asked for the trace that is made of them. */
    int[] positions;
    private StackTraceElement[] trace;

    boolean wasPrinted;

    public Throwable() {
        message = null;
        fillInStackTrace();
    }

    public Throwable(String message) {
        this.message = message;
        fillInStackTrace();
    }

    public Throwable(String message, Throwable cause) {
        this(message, cause, true, true);
    }

    public Throwable(Throwable cause) {
        this(cause == null ? null : cause.toString(), cause, true, true);
    }

    protected Throwable(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {
        this.message = message;
        this.cause = cause;
        causeIsSet = true;
        refusesSuppressed = !enableSuppression;
        refusesTrace = !writableStackTrace;
        if (writableStackTrace) {
            fillInStackTrace();
        }
    }

    public String getMessage() {
        return message;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    /** In Java, the methods for causes and suppressed exceptions are synchronized. */
    private void passMonitor() {
        Vm.enterQuietly(this);
        Vm.exitMonitor(this);
    }

    public Throwable getCause() {
        passMonitor();
        return cause;
    }

    public Throwable initCause(Throwable cause) {
        passMonitor();
        if (causeIsSet) {
            throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
        }
        if (cause == this) {
            throw new IllegalArgumentException("Self-causation not permitted", this);
        }
        this.cause = cause;
        causeIsSet = true;
        return this;
    }

    public final void addSuppressed(Throwable exception) {
        passMonitor();
        if (exception == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", exception);
        }
        if (exception == null) {
            throw new NullPointerException("Cannot suppress a null exception.");
        }
        if (!refusesSuppressed) {
            suppressed = TracePrinter.appended(getSuppressed(), exception);
            Vm.release(this);
        }
    }

    public final Throwable[] getSuppressed() {
        passMonitor();
        if (suppressed == null) {
            return new Throwable[0];
        }
        Vm.acquire(this);
        return (Throwable[]) Vm.copy(suppressed);
    }

    @Mark.BuildsException
    public Throwable fillInStackTrace() {
        if (!refusesTrace) {
            positions = Vm.stackFor(this);
            trace = null;
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        if (trace == null) {
            trace = StackTraceElement.at(LibraryAccess.positions(this));
        }
        return (StackTraceElement[]) Vm.copy(trace);
    }

    public void setStackTrace(StackTraceElement[] elements) {
        StackTraceElement[] copy = new StackTraceElement[elements.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = Tracked.element(elements, i);
            if (copy[i] == null) {
                throw new NullPointerException("stackTrace[" + i + "]");
            }
        }
        if (!refusesTrace) {
            trace = copy;
        }
    }

    public void printStackTrace() {
        printStackTrace(System.err);
    }

    public void printStackTrace(PrintStream out) {
        wasPrinted = true;
        // As in Java, the stream is held while the program's getMessage and toString run.
        Vm.enterQuietly(out);
        try {
            out.print(TracePrinter.describe(this));
        } finally {
            Vm.exitMonitor(out);
        }
    }

    public void printStackTrace(PrintWriter out) {
        wasPrinted = true;
        String text = TracePrinter.describe(this);
        out.println(text.substring(0, text.length() - 1));
    }

    final String givenMessage() {
        return message;
    }

    final Throwable givenCause() {
        return cause;
    }

    @Override
    public String toString() {
        String detail = getLocalizedMessage();
        return detail == null ? getClass().getName() : getClass().getName() + ": " + detail;
    }
}
