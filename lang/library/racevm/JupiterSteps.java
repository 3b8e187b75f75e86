package racevm;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestReporter;

/** The parameters that JUnit 5 supplies by itself, and its dynamic tests. */
public final class JupiterSteps {
    private JupiterSteps() {}

    public static TestInfo testInfo(TestCall call) {
        return new TestInfo() {
            @Override
            public String getDisplayName() {
                return call.displayName;
            }

            @Override
            public Set<String> getTags() {
                return new LinkedHashSet<>(List.of(call.tags));
            }

            @Override
            public Optional<Class<?>> getTestClass() {
                return Optional.of(call.testClass);
            }
        };
    }

    public static RepetitionInfo repetitionInfo(TestCall call) {
        if (call.repetitions == 0) {
            throw new IllegalStateException("Only a @RepeatedTest has a RepetitionInfo");
        }
        return new RepetitionInfo() {
            @Override
            public int getCurrentRepetition() {
                return call.repetition;
            }

            @Override
            public int getTotalRepetitions() {
                return call.repetitions;
            }
        };
    }

    public static TestReporter testReporter(TestCall call) {
        return System.out::println;
    }

    /** Runs what a {@code @TestFactory} returns. */
    public static void runDynamic(Object node) throws Throwable {
        if (node instanceof DynamicTest test) {
            test.getExecutable().execute();
        } else if (node instanceof DynamicContainer container) {
            runDynamic(container.getChildren());
        } else if (node instanceof Stream<?> nodes) {
            runDynamic(nodes.iterator());
        } else if (node instanceof Iterable<?> nodes) {
            runDynamic(nodes.iterator());
        } else if (node instanceof Object[] nodes) {
            runDynamic(List.of(nodes));
        } else {
            for (Iterator<?> nodes = (Iterator<?>) node; nodes.hasNext(); ) {
                runDynamic(nodes.next());
            }
        }
    }
}
