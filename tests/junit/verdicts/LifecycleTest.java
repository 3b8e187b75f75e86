import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.*;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.*;

/** Some of these fail on purpose, with the order of the calls as their message. */
class LifecycleTest {
    abstract static class Base {
        final List<String> calls = new ArrayList<>();

        @BeforeEach void baseBefore() { calls.add("baseBefore"); }
        @BeforeEach void replaced() { calls.add("replaced"); }
        @AfterEach void baseAfter() { fail(calls.toString()); }
        @Test void inherited() { calls.add("inherited"); }
    }

    interface Contract {
        int size();

        @Test default void isEmpty() { assertEquals(0, size()); }
    }

    static class Order extends Base {
        @Override void replaced() { calls.add("never"); }
        @BeforeEach void open() { calls.add("open"); }
        @BeforeEach void alsoOpen(TestInfo info) { calls.add(info.getDisplayName()); }
        @AfterEach void close() { calls.add("close"); }
        @Test @DisplayName("a name") void named() { calls.add("named"); }

        @Nested
        class Inner {
            @BeforeEach void innerOpen() { calls.add("innerOpen"); }
            @AfterEach void innerClose() { calls.add("innerClose"); }
            @Test void nested() { calls.add("nested"); }
        }
    }

    static class Implementation implements Contract {
        public int size() { return 1; }
    }

    static class BrokenStart {
        @BeforeAll static void start() { throw new IllegalStateException("no start"); }
        @Test void neverRuns() { fail("ran"); }
    }

    @Disabled("not yet")
    static class Off {
        @Test void neverRuns() { fail("ran"); }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    @TestMethodOrder(MethodOrderer.OrderAnnotation.class)
    static class Steps {
        int count;

        @BeforeAll void start() { count = 10; }
        @Test @org.junit.jupiter.api.Order(2) void second() { assertEquals(12, ++count); }
        @Test @org.junit.jupiter.api.Order(1) void first() { assertEquals(11, ++count); }
    }

    static class Sum {
        static int count;

        @RepeatedTest(5) void adds() { count++; }
        @AfterAll static void isComplete() { assertEquals(5, count); }
    }

    private int uses;

    @Test void throwsAnything() throws Exception { throw new Exception("checked"); }
    @Test void assumes() { assumeTrue(false, "not here"); fail("ran"); }
    @Test void assumesInPart() { assumingThat(false, () -> fail("ran")); }
    @Test @Disabled void disabled() { fail("ran"); }
    @RepeatedTest(50) void getsAFreshObject() { assertEquals(1, ++uses); }
    @RepeatedTest(4) void failsLate(RepetitionInfo info) { assertNotEquals(4, info.getCurrentRepetition()); }

    @RepeatedTest(value = 1, name = RepeatedTest.LONG_DISPLAY_NAME)
    void hasALongName(TestInfo info) { fail(info.getDisplayName()); }

    @TestFactory
    List<DynamicTest> dynamic() {
        return List.of(DynamicTest.dynamicTest("one", () -> {}), DynamicTest.dynamicTest("two", () -> fail("two")));
    }
}
