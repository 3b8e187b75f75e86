import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HamcrestTest {
    @Test
    void matchers() throws Throwable {
        List<Integer> numbers = List.of(3, 1, 2);
        assertThat(3, is(3));
        assertThat(3, allOf(greaterThan(2), lessThanOrEqualTo(3), not(equalTo(4))));
        assertThat(3, either(is(1)).or(is(3)));
        assertThat(3L, anyOf(is(3L), nullValue()));
        assertThat(1.0, closeTo(1.05, 0.1));
        assertThat("text", both(startsWith("te")).and(containsString("x")));
        assertThat("text", stringContainsInOrder("e", "t"));
        assertThat("text", not(stringContainsInOrder("x", "e")));
        assertThat(3, org.hamcrest.number.OrderingComparison.lessThan(4));
        assertThat("text", instanceOf(CharSequence.class));
        assertThat(new int[] {1}, equalTo(new int[] {1}));
        assertThat(numbers, hasSize(3));
        assertThat(numbers, contains(3, 1, 2));
        assertThat(numbers, containsInAnyOrder(1, 2, 3));
        assertThat(numbers, hasItems(1, 3));
        assertThat(numbers, everyItem(greaterThan(0)));
        assertThat(numbers, is(not(empty())));
        assertThat(Map.of("a", 1), hasEntry("a", 1));

        Expect.fails("Expected: is <2> but: was <1>", () -> assertThat(1, is(2)));
        Expect.fails("why Expected: \"a\" but: was \"b\"", () -> assertThat("why", "b", equalTo("a")));
        Expect.fails("Expected: a value greater than <2> but: <1> was less than <2>", () -> assertThat(1, greaterThan(2)));
        Expect.fail(
                () -> assertThat(numbers, contains(1, 2, 3)),
                () -> assertThat(numbers, containsInAnyOrder(1, 2)),
                () -> assertThat(numbers, hasItem(4)),
                () -> assertThat(numbers, everyItem(lessThan(3))),
                () -> assertThat(numbers, empty()),
                () -> assertThat(null, notNullValue()),
                () -> assertThat(Map.of("a", 1), hasKey("b")));
    }
}
