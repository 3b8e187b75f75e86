package org.assertj.core.api;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.assertj.core.groups.Tuple;

/** The everyday assertions of AssertJ. They are plain code, so what they read is checked for races. */
public class Assertions {
    protected Assertions() {}

    public static <T> ObjectAssert<T> assertThat(T actual) { return new ObjectAssert<T>(actual); }

    public static <T extends Comparable<? super T>> ComparableAssert<T> assertThat(T actual) {
        return new ComparableAssert<T>(actual);
    }

    public static BooleanAssert assertThat(boolean actual) { return new BooleanAssert(actual); }
    public static BooleanAssert assertThat(Boolean actual) { return new BooleanAssert(actual); }
    public static IntegerAssert assertThat(int actual) { return new IntegerAssert(actual); }
    public static IntegerAssert assertThat(Integer actual) { return new IntegerAssert(actual); }
    public static LongAssert assertThat(long actual) { return new LongAssert(actual); }
    public static LongAssert assertThat(Long actual) { return new LongAssert(actual); }
    public static DoubleAssert assertThat(double actual) { return new DoubleAssert(actual); }
    public static DoubleAssert assertThat(Double actual) { return new DoubleAssert(actual); }
    public static FloatAssert assertThat(float actual) { return new FloatAssert(actual); }
    public static FloatAssert assertThat(Float actual) { return new FloatAssert(actual); }

    public static ComparableAssert<Character> assertThat(char actual) {
        return new ComparableAssert<Character>(actual);
    }

    public static ComparableAssert<Short> assertThat(short actual) { return new ComparableAssert<Short>(actual); }
    public static ComparableAssert<Byte> assertThat(byte actual) { return new ComparableAssert<Byte>(actual); }
    public static StringAssert assertThat(String actual) { return new StringAssert(actual); }
    public static ThrowableAssert assertThat(Throwable actual) { return new ThrowableAssert(actual); }
    public static <T> OptionalAssert<T> assertThat(Optional<T> actual) { return new OptionalAssert<T>(actual); }
    public static <T> FutureAssert<T> assertThat(Future<T> actual) { return new FutureAssert<T>(actual); }
    public static <K, V> MapAssert<K, V> assertThat(Map<K, V> actual) { return new MapAssert<K, V>(actual); }
    public static <T> ListAssert<T> assertThat(Iterable<? extends T> actual) { return new ListAssert<T>(actual); }

    public static <T> ListAssert<T> assertThat(Stream<? extends T> actual) {
        return new ListAssert<T>(actual.toList());
    }

    public static ListAssert<Integer> assertThat(IntStream actual) { return assertThat(actual.boxed()); }
    public static <T> ListAssert<T> assertThat(T[] actual) { return new ListAssert<T>(actual); }
    public static IntArrayAssert assertThat(int[] actual) { return new IntArrayAssert(actual); }
    public static LongArrayAssert assertThat(long[] actual) { return new LongArrayAssert(actual); }
    public static DoubleArrayAssert assertThat(double[] actual) { return new DoubleArrayAssert(actual); }

    public static BooleanArrayAssert assertThat(boolean[] actual) { return new BooleanArrayAssert(actual); }
    public static ByteArrayAssert assertThat(byte[] actual) { return new ByteArrayAssert(actual); }
    public static CharArrayAssert assertThat(char[] actual) { return new CharArrayAssert(actual); }
    public static ListAssert<Long> assertThat(LongStream actual) { return assertThat(actual.boxed()); }
    public static BigIntegerAssert assertThat(BigInteger actual) { return new BigIntegerAssert(actual); }
    public static BigDecimalAssert assertThat(BigDecimal actual) { return new BigDecimalAssert(actual); }
    public static FileAssert<File> assertThat(File actual) { return new FileAssert<>(actual); }
    public static FileAssert<Path> assertThat(Path actual) { return new FileAssert<>(actual); }
    public static <T> IteratorAssert<T> assertThat(Iterator<? extends T> actual) { return new IteratorAssert<T>(actual); }
    public static TemporalAssert<Instant> assertThat(Instant actual) { return new TemporalAssert<>(actual, Instant::parse); }

    public static TemporalAssert<LocalDate> assertThat(LocalDate actual) {
        return new TemporalAssert<>(actual, LocalDate::parse);
    }

    public static TemporalAssert<LocalTime> assertThat(LocalTime actual) {
        return new TemporalAssert<>(actual, LocalTime::parse);
    }

    public static TemporalAssert<LocalDateTime> assertThat(LocalDateTime actual) {
        return new TemporalAssert<>(actual, LocalDateTime::parse);
    }

    public static AtomicAssert<AtomicInteger, Integer> assertThat(AtomicInteger actual) {
        return new AtomicAssert<>(actual, () -> actual.get());
    }

    public static AtomicAssert<AtomicLong, Long> assertThat(AtomicLong actual) {
        return new AtomicAssert<>(actual, () -> actual.get());
    }

    public static AtomicAssert<AtomicBoolean, Boolean> assertThat(AtomicBoolean actual) {
        return new AtomicAssert<>(actual, () -> actual.get());
    }

    public static <T> AtomicAssert<AtomicReference<T>, T> assertThat(AtomicReference<T> actual) {
        return new AtomicAssert<>(actual, () -> actual.get());
    }

    public static ThrowableAssert assertThatCode(ThrowingCallable code) { return assertThat(catchThrowable(code)); }

    public static ThrowableAssert assertThatThrownBy(ThrowingCallable code) {
        ThrowableAssert thrown = assertThatCode(code);
        return thrown.actual != null ? thrown : fail("\nExpecting code to raise a throwable.");
    }

    public static Throwable catchThrowable(ThrowingCallable code) {
        try {
            code.call();
            return null;
        } catch (Throwable thrown) {
            return thrown;
        }
    }

    public static <T extends Throwable> T catchThrowableOfType(Class<T> type, ThrowingCallable code) {
        Throwable thrown = catchThrowable(code);
        return thrown == null ? null : type.cast(assertThat(thrown).isInstanceOf(type).actual);
    }

    public static <T extends Throwable> T catchThrowableOfType(ThrowingCallable code, Class<T> type) {
        return catchThrowableOfType(type, code);
    }

    public static ThrowableTypeAssert assertThatIOException() { return new ThrowableTypeAssert(IOException.class); }

    public static ThrowableTypeAssert assertThatExceptionOfType(Class<? extends Throwable> type) {
        return new ThrowableTypeAssert(type);
    }

    public static ThrowableTypeAssert assertThatNoException() { return new ThrowableTypeAssert(null); }

    public static ThrowableTypeAssert assertThatIllegalArgumentException() {
        return new ThrowableTypeAssert(IllegalArgumentException.class);
    }

    public static ThrowableTypeAssert assertThatIllegalStateException() {
        return new ThrowableTypeAssert(IllegalStateException.class);
    }

    public static ThrowableTypeAssert assertThatNullPointerException() {
        return new ThrowableTypeAssert(NullPointerException.class);
    }

    public static <T> T fail(String message) { throw new AssertionError(message, null); }
    public static <T> T fail(String message, Throwable cause) { throw new AssertionError(message, cause); }
    public static <T> T fail(String format, Object... values) { return fail(String.format(format, values)); }

    public static <T> T failBecauseExceptionWasNotThrown(Class<? extends Throwable> type) {
        return fail(type.getSimpleName() + " should have been thrown");
    }

    public static Tuple tuple(Object... values) { return new Tuple(values); }
    public static <T extends Number> Offset<T> withPrecision(T value) { return Offset.offset(value); }
    public static <T extends Number> Offset<T> within(T value) { return Offset.offset(value); }
    public static <T extends Number> Offset<T> offset(T value) { return Offset.offset(value); }
    public static <T extends Number> Offset<T> byLessThan(T value) { return Offset.strictOffset(value); }
    public static Percentage withinPercentage(double value) { return Percentage.withPercentage(value); }
    public static <K, V> Map.Entry<K, V> entry(K key, V value) { return new AbstractMap.SimpleEntry<>(key, value); }
}
