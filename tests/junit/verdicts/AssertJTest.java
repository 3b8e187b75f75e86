import static org.assertj.core.api.Assertions.*;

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
}
