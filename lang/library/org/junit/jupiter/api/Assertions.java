package org.junit.jupiter.api;

import static racevm.JupiterChecks.*;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;
import racevm.TestTimeouts;

/** The assertions of JUnit 5. They are plain code: they order nothing, and what they read is checked for races. */
public class Assertions {
    protected Assertions() {}

    public static <V> V fail() { throw new AssertionFailedError(); }
    public static <V> V fail(String message) { throw new AssertionFailedError(message); }
    public static <V> V fail(Supplier<String> message) { throw new AssertionFailedError(text(message)); }
    public static <V> V fail(Throwable cause) { throw new AssertionFailedError(null, cause); }
    public static <V> V fail(String message, Throwable cause) { throw new AssertionFailedError(message, cause); }

    public static void assertAll(Executable... parts) { all(null, Arrays.asList(parts)); }
    public static void assertAll(Collection<Executable> parts) { all(null, parts); }
    public static void assertAll(Stream<Executable> parts) { all(null, parts.toList()); }
    public static void assertAll(String heading, Executable... parts) { all(heading, Arrays.asList(parts)); }
    public static void assertAll(String heading, Collection<Executable> parts) { all(heading, parts); }
    public static void assertAll(String heading, Stream<Executable> parts) { all(heading, parts.toList()); }

    public static void assertTrue(boolean actual) { truth(true, actual, null); }
    public static void assertTrue(boolean actual, String message) { truth(true, actual, message); }
    public static void assertTrue(boolean actual, Supplier<String> message) { truth(true, actual, message); }
    public static void assertTrue(BooleanSupplier actual) { truth(true, actual.getAsBoolean(), null); }
    public static void assertTrue(BooleanSupplier actual, String message) {
        truth(true, actual.getAsBoolean(), message);
    }
    public static void assertTrue(BooleanSupplier actual, Supplier<String> message) {
        truth(true, actual.getAsBoolean(), message);
    }

    public static void assertFalse(boolean actual) { truth(false, actual, null); }
    public static void assertFalse(boolean actual, String message) { truth(false, actual, message); }
    public static void assertFalse(boolean actual, Supplier<String> message) { truth(false, actual, message); }
    public static void assertFalse(BooleanSupplier actual) { truth(false, actual.getAsBoolean(), null); }
    public static void assertFalse(BooleanSupplier actual, String message) {
        truth(false, actual.getAsBoolean(), message);
    }
    public static void assertFalse(BooleanSupplier actual, Supplier<String> message) {
        truth(false, actual.getAsBoolean(), message);
    }

    public static void assertNull(Object actual) { equal(null, actual, null); }
    public static void assertNull(Object actual, String message) { equal(null, actual, message); }
    public static void assertNull(Object actual, Supplier<String> message) { equal(null, actual, message); }

    public static void assertNotNull(Object actual) { notNull(actual, null); }
    public static void assertNotNull(Object actual, String message) { notNull(actual, message); }
    public static void assertNotNull(Object actual, Supplier<String> message) { notNull(actual, message); }

    public static void assertSame(Object a, Object b) { expect(a == b, a, b, null); }
    public static void assertSame(Object a, Object b, String message) { expect(a == b, a, b, message); }
    public static void assertSame(Object a, Object b, Supplier<String> message) { expect(a == b, a, b, message); }

    public static void assertNotSame(Object a, Object b) { differ(a != b, "same", b, null); }
    public static void assertNotSame(Object a, Object b, String message) { differ(a != b, "same", b, message); }
    public static void assertNotSame(Object a, Object b, Supplier<String> message) {
        differ(a != b, "same", b, message);
    }

    public static <T> T assertInstanceOf(Class<T> type, Object actual) { return instance(type, actual, null); }
    public static <T> T assertInstanceOf(Class<T> type, Object actual, String message) {
        return instance(type, actual, message);
    }
    public static <T> T assertInstanceOf(Class<T> type, Object actual, Supplier<String> message) {
        return instance(type, actual, message);
    }

    public static <T extends Throwable> T assertThrows(Class<T> type, Executable code) {
        return thrown(type, false, code, null);
    }
    public static <T extends Throwable> T assertThrows(Class<T> type, Executable code, String message) {
        return thrown(type, false, code, message);
    }
    public static <T extends Throwable> T assertThrows(Class<T> type, Executable code, Supplier<String> message) {
        return thrown(type, false, code, message);
    }

    public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable code) {
        return thrown(type, true, code, null);
    }
    public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable code, String message) {
        return thrown(type, true, code, message);
    }
    public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable code, Supplier<String> message) {
        return thrown(type, true, code, message);
    }

    public static void assertDoesNotThrow(Executable code) { notThrown(supplying(code), null); }
    public static void assertDoesNotThrow(Executable code, String message) { notThrown(supplying(code), message); }
    public static void assertDoesNotThrow(Executable code, Supplier<String> message) {
        notThrown(supplying(code), message);
    }
    public static <T> T assertDoesNotThrow(ThrowingSupplier<T> code) { return notThrown(code, null); }
    public static <T> T assertDoesNotThrow(ThrowingSupplier<T> code, String message) {
        return notThrown(code, message);
    }
    public static <T> T assertDoesNotThrow(ThrowingSupplier<T> code, Supplier<String> message) {
        return notThrown(code, message);
    }

    public static void assertTimeout(Duration limit, Executable code) {
        TestTimeouts.within(limit, supplying(code), () -> prefix(null));
    }
    public static void assertTimeout(Duration limit, Executable code, String message) {
        TestTimeouts.within(limit, supplying(code), () -> prefix(message));
    }
    public static void assertTimeout(Duration limit, Executable code, Supplier<String> message) {
        TestTimeouts.within(limit, supplying(code), () -> prefix(message));
    }
    public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code) {
        return TestTimeouts.within(limit, code, () -> prefix(null));
    }
    public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code, String message) {
        return TestTimeouts.within(limit, code, () -> prefix(message));
    }
    public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code, Supplier<String> message) {
        return TestTimeouts.within(limit, code, () -> prefix(message));
    }

    public static void assertTimeoutPreemptively(Duration limit, Executable code) {
        TestTimeouts.preemptively(limit, supplying(code), () -> prefix(null));
    }
    public static void assertTimeoutPreemptively(Duration limit, Executable code, String message) {
        TestTimeouts.preemptively(limit, supplying(code), () -> prefix(message));
    }
    public static void assertTimeoutPreemptively(Duration limit, Executable code, Supplier<String> message) {
        TestTimeouts.preemptively(limit, supplying(code), () -> prefix(message));
    }
    public static <T> T assertTimeoutPreemptively(Duration limit, ThrowingSupplier<T> code) {
        return TestTimeouts.preemptively(limit, code, () -> prefix(null));
    }
    public static <T> T assertTimeoutPreemptively(Duration limit, ThrowingSupplier<T> code, String message) {
        return TestTimeouts.preemptively(limit, code, () -> prefix(message));
    }
    public static <T> T assertTimeoutPreemptively(Duration limit, ThrowingSupplier<T> code, Supplier<String> message) {
        return TestTimeouts.preemptively(limit, code, () -> prefix(message));
    }

    // These compare an expected value a with an actual value b. Without the overloads that mix a primitive with
    // its box, such a call would be ambiguous.

    public static void assertEquals(Object a, Object b) { equal(a, b, null); }
    public static void assertEquals(Object a, Object b, String message) { equal(a, b, message); }
    public static void assertEquals(Object a, Object b, Supplier<String> message) { equal(a, b, message); }

    public static void assertEquals(byte a, byte b) { equal(a, b, null); }
    public static void assertEquals(byte a, byte b, String message) { equal(a, b, message); }
    public static void assertEquals(byte a, byte b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(byte a, Byte b) { equal(a, b, null); }
    public static void assertEquals(byte a, Byte b, String message) { equal(a, b, message); }
    public static void assertEquals(byte a, Byte b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(Byte a, byte b) { equal(a, b, null); }
    public static void assertEquals(Byte a, byte b, String message) { equal(a, b, message); }
    public static void assertEquals(Byte a, byte b, Supplier<String> message) { equal(a, b, message); }

    public static void assertEquals(short a, short b) { equal(a, b, null); }
    public static void assertEquals(short a, short b, String message) { equal(a, b, message); }
    public static void assertEquals(short a, short b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(short a, Short b) { equal(a, b, null); }
    public static void assertEquals(short a, Short b, String message) { equal(a, b, message); }
    public static void assertEquals(short a, Short b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(Short a, short b) { equal(a, b, null); }
    public static void assertEquals(Short a, short b, String message) { equal(a, b, message); }
    public static void assertEquals(Short a, short b, Supplier<String> message) { equal(a, b, message); }

    public static void assertEquals(char a, char b) { equal(a, b, null); }
    public static void assertEquals(char a, char b, String message) { equal(a, b, message); }
    public static void assertEquals(char a, char b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(char a, Character b) { equal(a, b, null); }
    public static void assertEquals(char a, Character b, String message) { equal(a, b, message); }
    public static void assertEquals(char a, Character b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(Character a, char b) { equal(a, b, null); }
    public static void assertEquals(Character a, char b, String message) { equal(a, b, message); }
    public static void assertEquals(Character a, char b, Supplier<String> message) { equal(a, b, message); }

    public static void assertEquals(int a, int b) { equal(a, b, null); }
    public static void assertEquals(int a, int b, String message) { equal(a, b, message); }
    public static void assertEquals(int a, int b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(int a, Integer b) { equal(a, b, null); }
    public static void assertEquals(int a, Integer b, String message) { equal(a, b, message); }
    public static void assertEquals(int a, Integer b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(Integer a, int b) { equal(a, b, null); }
    public static void assertEquals(Integer a, int b, String message) { equal(a, b, message); }
    public static void assertEquals(Integer a, int b, Supplier<String> message) { equal(a, b, message); }

    public static void assertEquals(long a, long b) { equal(a, b, null); }
    public static void assertEquals(long a, long b, String message) { equal(a, b, message); }
    public static void assertEquals(long a, long b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(long a, Long b) { equal(a, b, null); }
    public static void assertEquals(long a, Long b, String message) { equal(a, b, message); }
    public static void assertEquals(long a, Long b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(Long a, long b) { equal(a, b, null); }
    public static void assertEquals(Long a, long b, String message) { equal(a, b, message); }
    public static void assertEquals(Long a, long b, Supplier<String> message) { equal(a, b, message); }

    public static void assertEquals(float a, float b) { equal(a, b, null); }
    public static void assertEquals(float a, float b, String message) { equal(a, b, message); }
    public static void assertEquals(float a, float b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(float a, Float b) { equal(a, b, null); }
    public static void assertEquals(float a, Float b, String message) { equal(a, b, message); }
    public static void assertEquals(float a, Float b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(Float a, float b) { equal(a, b, null); }
    public static void assertEquals(Float a, float b, String message) { equal(a, b, message); }
    public static void assertEquals(Float a, float b, Supplier<String> message) { equal(a, b, message); }

    public static void assertEquals(double a, double b) { equal(a, b, null); }
    public static void assertEquals(double a, double b, String message) { equal(a, b, message); }
    public static void assertEquals(double a, double b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(double a, Double b) { equal(a, b, null); }
    public static void assertEquals(double a, Double b, String message) { equal(a, b, message); }
    public static void assertEquals(double a, Double b, Supplier<String> message) { equal(a, b, message); }
    public static void assertEquals(Double a, double b) { equal(a, b, null); }
    public static void assertEquals(Double a, double b, String message) { equal(a, b, message); }
    public static void assertEquals(Double a, double b, Supplier<String> message) { equal(a, b, message); }

    public static void assertEquals(float a, float b, float delta) { expect(areClose(a, b, delta), a, b, null); }
    public static void assertEquals(float a, float b, float delta, String message) {
        expect(areClose(a, b, delta), a, b, message);
    }
    public static void assertEquals(float a, float b, float delta, Supplier<String> message) {
        expect(areClose(a, b, delta), a, b, message);
    }

    public static void assertEquals(double a, double b, double delta) { expect(areClose(a, b, delta), a, b, null); }
    public static void assertEquals(double a, double b, double delta, String message) {
        expect(areClose(a, b, delta), a, b, message);
    }
    public static void assertEquals(double a, double b, double delta, Supplier<String> message) {
        expect(areClose(a, b, delta), a, b, message);
    }

    public static void assertNotEquals(Object a, Object b) { unequal(a, b, null); }
    public static void assertNotEquals(Object a, Object b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(Object a, Object b, Supplier<String> message) { unequal(a, b, message); }

    public static void assertNotEquals(byte a, byte b) { unequal(a, b, null); }
    public static void assertNotEquals(byte a, byte b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(byte a, byte b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(byte a, Byte b) { unequal(a, b, null); }
    public static void assertNotEquals(byte a, Byte b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(byte a, Byte b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(Byte a, byte b) { unequal(a, b, null); }
    public static void assertNotEquals(Byte a, byte b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(Byte a, byte b, Supplier<String> message) { unequal(a, b, message); }

    public static void assertNotEquals(short a, short b) { unequal(a, b, null); }
    public static void assertNotEquals(short a, short b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(short a, short b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(short a, Short b) { unequal(a, b, null); }
    public static void assertNotEquals(short a, Short b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(short a, Short b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(Short a, short b) { unequal(a, b, null); }
    public static void assertNotEquals(Short a, short b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(Short a, short b, Supplier<String> message) { unequal(a, b, message); }

    public static void assertNotEquals(char a, char b) { unequal(a, b, null); }
    public static void assertNotEquals(char a, char b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(char a, char b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(char a, Character b) { unequal(a, b, null); }
    public static void assertNotEquals(char a, Character b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(char a, Character b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(Character a, char b) { unequal(a, b, null); }
    public static void assertNotEquals(Character a, char b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(Character a, char b, Supplier<String> message) { unequal(a, b, message); }

    public static void assertNotEquals(int a, int b) { unequal(a, b, null); }
    public static void assertNotEquals(int a, int b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(int a, int b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(int a, Integer b) { unequal(a, b, null); }
    public static void assertNotEquals(int a, Integer b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(int a, Integer b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(Integer a, int b) { unequal(a, b, null); }
    public static void assertNotEquals(Integer a, int b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(Integer a, int b, Supplier<String> message) { unequal(a, b, message); }

    public static void assertNotEquals(long a, long b) { unequal(a, b, null); }
    public static void assertNotEquals(long a, long b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(long a, long b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(long a, Long b) { unequal(a, b, null); }
    public static void assertNotEquals(long a, Long b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(long a, Long b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(Long a, long b) { unequal(a, b, null); }
    public static void assertNotEquals(Long a, long b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(Long a, long b, Supplier<String> message) { unequal(a, b, message); }

    public static void assertNotEquals(float a, float b) { unequal(a, b, null); }
    public static void assertNotEquals(float a, float b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(float a, float b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(float a, Float b) { unequal(a, b, null); }
    public static void assertNotEquals(float a, Float b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(float a, Float b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(Float a, float b) { unequal(a, b, null); }
    public static void assertNotEquals(Float a, float b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(Float a, float b, Supplier<String> message) { unequal(a, b, message); }

    public static void assertNotEquals(double a, double b) { unequal(a, b, null); }
    public static void assertNotEquals(double a, double b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(double a, double b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(double a, Double b) { unequal(a, b, null); }
    public static void assertNotEquals(double a, Double b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(double a, Double b, Supplier<String> message) { unequal(a, b, message); }
    public static void assertNotEquals(Double a, double b) { unequal(a, b, null); }
    public static void assertNotEquals(Double a, double b, String message) { unequal(a, b, message); }
    public static void assertNotEquals(Double a, double b, Supplier<String> message) { unequal(a, b, message); }

    public static void assertNotEquals(float a, float b, float delta) {
        differ(!areClose(a, b, delta), "equal", b, null);
    }
    public static void assertNotEquals(float a, float b, float delta, String message) {
        differ(!areClose(a, b, delta), "equal", b, message);
    }
    public static void assertNotEquals(float a, float b, float delta, Supplier<String> message) {
        differ(!areClose(a, b, delta), "equal", b, message);
    }

    public static void assertNotEquals(double a, double b, double delta) {
        differ(!areClose(a, b, delta), "equal", b, null);
    }
    public static void assertNotEquals(double a, double b, double delta, String message) {
        differ(!areClose(a, b, delta), "equal", b, message);
    }
    public static void assertNotEquals(double a, double b, double delta, Supplier<String> message) {
        differ(!areClose(a, b, delta), "equal", b, message);
    }

    public static void assertArrayEquals(Object[] a, Object[] b) { arrays(a, b, null, null); }
    public static void assertArrayEquals(Object[] a, Object[] b, String message) { arrays(a, b, null, message); }
    public static void assertArrayEquals(Object[] a, Object[] b, Supplier<String> message) {
        arrays(a, b, null, message);
    }

    public static void assertArrayEquals(boolean[] a, boolean[] b) { arrays(a, b, null, null); }
    public static void assertArrayEquals(boolean[] a, boolean[] b, String message) { arrays(a, b, null, message); }
    public static void assertArrayEquals(boolean[] a, boolean[] b, Supplier<String> message) {
        arrays(a, b, null, message);
    }

    public static void assertArrayEquals(byte[] a, byte[] b) { arrays(a, b, null, null); }
    public static void assertArrayEquals(byte[] a, byte[] b, String message) { arrays(a, b, null, message); }
    public static void assertArrayEquals(byte[] a, byte[] b, Supplier<String> message) { arrays(a, b, null, message); }

    public static void assertArrayEquals(short[] a, short[] b) { arrays(a, b, null, null); }
    public static void assertArrayEquals(short[] a, short[] b, String message) { arrays(a, b, null, message); }
    public static void assertArrayEquals(short[] a, short[] b, Supplier<String> message) {
        arrays(a, b, null, message);
    }

    public static void assertArrayEquals(char[] a, char[] b) { arrays(a, b, null, null); }
    public static void assertArrayEquals(char[] a, char[] b, String message) { arrays(a, b, null, message); }
    public static void assertArrayEquals(char[] a, char[] b, Supplier<String> message) { arrays(a, b, null, message); }

    public static void assertArrayEquals(int[] a, int[] b) { arrays(a, b, null, null); }
    public static void assertArrayEquals(int[] a, int[] b, String message) { arrays(a, b, null, message); }
    public static void assertArrayEquals(int[] a, int[] b, Supplier<String> message) { arrays(a, b, null, message); }

    public static void assertArrayEquals(long[] a, long[] b) { arrays(a, b, null, null); }
    public static void assertArrayEquals(long[] a, long[] b, String message) { arrays(a, b, null, message); }
    public static void assertArrayEquals(long[] a, long[] b, Supplier<String> message) { arrays(a, b, null, message); }

    public static void assertArrayEquals(float[] a, float[] b) { arrays(a, b, null, null); }
    public static void assertArrayEquals(float[] a, float[] b, String message) { arrays(a, b, null, message); }
    public static void assertArrayEquals(float[] a, float[] b, Supplier<String> message) {
        arrays(a, b, null, message);
    }

    public static void assertArrayEquals(double[] a, double[] b) { arrays(a, b, null, null); }
    public static void assertArrayEquals(double[] a, double[] b, String message) { arrays(a, b, null, message); }
    public static void assertArrayEquals(double[] a, double[] b, Supplier<String> message) {
        arrays(a, b, null, message);
    }

    public static void assertArrayEquals(float[] a, float[] b, float delta) { arrays(a, b, delta, null); }
    public static void assertArrayEquals(float[] a, float[] b, float delta, String message) {
        arrays(a, b, delta, message);
    }
    public static void assertArrayEquals(float[] a, float[] b, float delta, Supplier<String> message) {
        arrays(a, b, delta, message);
    }

    public static void assertArrayEquals(double[] a, double[] b, double delta) { arrays(a, b, delta, null); }
    public static void assertArrayEquals(double[] a, double[] b, double delta, String message) {
        arrays(a, b, delta, message);
    }
    public static void assertArrayEquals(double[] a, double[] b, double delta, Supplier<String> message) {
        arrays(a, b, delta, message);
    }

    public static void assertIterableEquals(Iterable<?> a, Iterable<?> b) { iterables(a, b, null); }
    public static void assertIterableEquals(Iterable<?> a, Iterable<?> b, String message) { iterables(a, b, message); }
    public static void assertIterableEquals(Iterable<?> a, Iterable<?> b, Supplier<String> message) {
        iterables(a, b, message);
    }
}
