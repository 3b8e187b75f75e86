package org.junit.jupiter.api;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;
import racevm.Unchecked;
import racevm.JupiterChecks;

/** Conditions without which a test is skipped. */
public class Assumptions {
    protected Assumptions() {}

    public static void assumeTrue(boolean holds) { assumeTrue(holds, "assumption is not true"); }
    public static void assumeTrue(boolean holds, String message) { assume(holds, message); }
    public static void assumeTrue(boolean holds, Supplier<String> message) { assume(holds, message); }
    public static void assumeTrue(BooleanSupplier holds) { assumeTrue(holds.getAsBoolean()); }
    public static void assumeTrue(BooleanSupplier holds, String message) { assume(holds.getAsBoolean(), message); }

    public static void assumeTrue(BooleanSupplier holds, Supplier<String> message) {
        assume(holds.getAsBoolean(), message);
    }

    public static void assumeFalse(boolean fails) { assumeFalse(fails, "assumption is not false"); }
    public static void assumeFalse(boolean fails, String message) { assume(!fails, message); }
    public static void assumeFalse(boolean fails, Supplier<String> message) { assume(!fails, message); }
    public static void assumeFalse(BooleanSupplier fails) { assumeFalse(fails.getAsBoolean()); }
    public static void assumeFalse(BooleanSupplier fails, String message) { assume(!fails.getAsBoolean(), message); }

    public static void assumeFalse(BooleanSupplier fails, Supplier<String> message) {
        assume(!fails.getAsBoolean(), message);
    }

    public static void assumingThat(BooleanSupplier holds, Executable code) {
        assumingThat(holds.getAsBoolean(), code);
    }

    public static void assumingThat(boolean holds, Executable code) {
        try {
            if (holds) {
                code.execute();
            }
        } catch (Throwable failure) {
            throw Unchecked.rethrow(failure);
        }
    }

    public static <V> V abort() { throw new TestAbortedException(); }
    public static <V> V abort(String message) { throw new TestAbortedException(message); }
    public static <V> V abort(Supplier<String> message) { throw new TestAbortedException(message.get()); }

    private static void assume(boolean holds, Object message) {
        if (!holds) {
            String text = JupiterChecks.text(message);
            throw new TestAbortedException("Assumption failed" + (text == null || text.isBlank() ? "" : ": " + text));
        }
    }
}
