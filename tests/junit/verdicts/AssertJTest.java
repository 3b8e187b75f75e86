import static org.assertj.core.api.Assertions.*;

import java.math.*;
import java.nio.file.*;
import java.time.Instant;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import org.junit.jupiter.api.Test;

/** The wording of AssertJ's failures differs between its versions, so only their verdicts are tested. */
class AssertJTest {
    @Test
    void values() throws Throwable {
        assertThat(3).as("count %d", 1).isEqualTo(3).isPositive().isBetween(1, 3).isIn(2, 3);
        assertThat(3L).isEqualTo(3).isGreaterThan(2).isNotZero();
        assertThat(1.0).isCloseTo(1.05, within(0.1));
        assertThat(true).isTrue();
        assertThat("text").startsWith("te").contains("x").hasSize(4).isNotBlank();
        assertThat(Thread.State.NEW).isEqualTo(Thread.State.NEW).isNotIn(Thread.State.BLOCKED);
        assertThat(Optional.of(1)).isPresent().contains(1);
        assertThat(new AtomicInteger(2)).hasValue(2);
        assertThat(new AtomicBoolean()).isFalse();
        assertThat(CompletableFuture.completedFuture(1)).isDone().isCompletedWithValue(1);
        assertThatThrownBy(() -> { throw new IllegalStateException("it is full", new Error()); })
                .isInstanceOf(RuntimeException.class).hasMessageContaining("full").hasCauseInstanceOf(Error.class);
        assertThatExceptionOfType(Error.class).isThrownBy(() -> { throw new Error("x"); }).withMessage("x");
        assertThatCode(() -> {}).doesNotThrowAnyException();
        Expect.fail(
                () -> assertThat(3).isLessThan(3),
                () -> assertThat((Object) 3L).isEqualTo(3),
                () -> assertThat((String) null).isEmpty(),
                () -> assertThat(new Object()).isNull(),
                () -> assertThat(Optional.empty()).isPresent(),
                () -> assertThat(new AtomicLong()).hasValue(1),
                () -> assertThat(new CompletableFuture<Integer>()).isDone(),
                () -> assertThatThrownBy(() -> {}),
                () -> assertThatCode(() -> { throw new Error(); }).doesNotThrowAnyException());
    }

    @Test
    void groups() throws Throwable {
        List<Integer> numbers = List.of(3, 1, 1);
        assertThat(numbers).hasSize(3).contains(1).containsExactly(3, 1, 1).containsExactlyInAnyOrder(1, 3, 1)
                .containsOnly(1, 3).doesNotContain(2).startsWith(3).allMatch(it -> it > 0);
        assertThat(new ConcurrentLinkedQueue<String>()).isEmpty();
        assertThat(new int[] {1, 2}).containsExactly(1, 2).isSorted();
        assertThat(new String[] {"ab"}).extracting(String::length).containsExactly(2);
        assertThat(Map.of("a", 1)).hasSize(1).containsKey("a").containsEntry("a", 1).contains(entry("a", 1));
        Expect.fail(
                () -> assertThat(numbers).containsExactly(1, 1, 3),
                () -> assertThat(numbers).containsExactlyInAnyOrder(1, 3),
                () -> assertThat(numbers).containsOnly(1),
                () -> assertThat(numbers).doesNotHaveDuplicates(),
                () -> assertThat(numbers).isSorted(),
                () -> assertThat(numbers).noneMatch(it -> it == 3),
                () -> assertThat(Map.of("a", 1)).containsEntry("a", 2));
    }

    @Test
    void convertedValues() throws Throwable {
        assertThat(BigInteger.TEN).isEqualTo(10).isEqualTo("10").isPositive();
        assertThat(new BigDecimal("1.0")).isEqualTo("1.0").isEqualByComparingTo("1.00");
        assertThat(Instant.EPOCH).isEqualTo("1970-01-01T00:00:00Z").isBefore(Instant.ofEpochSecond(1));
        assertThat(2.0).isEqualTo(2).isEqualTo(2.05, withPrecision(0.1));
        Expect.fail(
                () -> assertThat(BigInteger.TEN).isEqualTo(1),
                () -> assertThat(new BigDecimal("1.0")).isEqualTo("1.00"),
                () -> assertThat(Instant.EPOCH).isAfter(Instant.EPOCH),
                () -> assertThat(new AtomicInteger(3)).hasValueBetween(0, 2),
                () -> assertThat(1).satisfiesAnyOf(it -> assertThat(it).isZero(), it -> assertThat(it).isNegative()),
                () -> catchThrowableOfType(() -> { throw new Error(); }, Exception.class),
                () -> org.assertj.core.api.Fail.fail("no"));
    }

    @Test
    void parts() throws Throwable {
        List<String> words = List.of("a", "bb", "a");
        assertThat(words).containsOnlyOnce("bb").size().isEqualTo(3);
        assertThat(words).extracting(String::length, String::toUpperCase).contains(tuple(2, "BB"));
        assertThat(List.of(words, words)).flatExtracting(it -> it).hasSize(6);
        assertThat(words.iterator()).hasNext().toIterable().containsExactly("a", "bb", "a");
        assertThat(new boolean[] {true, true}).containsOnly(true);
        Map<String, Integer> sorted = new TreeMap<>(Map.of("a", 1, "b", 2));
        assertThat(sorted).containsExactly(entry("a", 1), entry("b", 2)).containsValues(2).doesNotContainKeys("c");
        Expect.fail(
                () -> assertThat(words).containsOnlyOnce("a"),
                () -> assertThat(words).extracting(String::length, String::toUpperCase).contains(tuple(1, "BB")),
                () -> assertThat(words.iterator()).isExhausted(),
                () -> assertThat(sorted).containsExactly(entry("b", 2), entry("a", 1)),
                () -> assertThat(sorted).hasEntrySatisfying("a", it -> assertThat(it).isZero()));
    }

    @Test
    void textsAndFiles(@org.junit.jupiter.api.io.TempDir Path folder) throws Throwable {
        assertThat("a b\r\n").containsSubsequence("a", "b").containsOnlyOnce("b").containsPattern("a.b")
                .isEqualToIgnoringWhitespace("ab").isEqualToNormalizingNewlines("a b\n").isEqualToIgnoringNewLines("a b");
        Path file = Files.writeString(folder.resolve("file"), "line\n");
        assertThat(file).exists().isRegularFile().hasContent("line");
        assertThat(folder.toFile()).isDirectory();
        Expect.fail(
                () -> assertThat("ab").containsSubsequence("b", "a"),
                () -> assertThat("aa").containsOnlyOnce("a"),
                () -> assertThat(file).hasContent("other"),
                () -> assertThat(folder.resolve("none")).exists());
    }
}
