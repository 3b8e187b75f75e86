import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import org.junit.Assert;
import org.junit.jupiter.api.Test;

class AssertionsTest {
    @Test
    void ofJUnit5() throws Throwable {
        Integer boxed = 1000;
        assertEquals(1000, boxed);
        assertEquals(boxed, Integer.valueOf(1000));
        assertEquals(1000L, 1000);
        assertEquals(1.0, 1.05, 0.1);
        assertEquals(Double.NaN, Double.NaN);
        assertArrayEquals(new int[][] {{1}}, new int[][] {{1}});
        assertIterableEquals(List.of(1, 2), new java.util.ArrayDeque<>(List.of(1, 2)));
        assertEquals("x", assertThrows(RuntimeException.class, () -> { throw new IllegalStateException("x"); }).getMessage());
        assertEquals(3, assertDoesNotThrow(() -> 3));
        assertEquals(1, assertInstanceOf(String.class, "a").length());

        Expect.fails("why ==> expected: <1> but was: <2>", () -> assertEquals(1, 2, "why"));
        Expect.fails("lazy ==> expected: <true> but was: <false>", () -> assertTrue(false, () -> "lazy"));
        Expect.fails("expected: <0.0> but was: <-0.0>", () -> assertEquals(0.0, -0.0));
        Expect.fails("expected: not equal but was: <a>", () -> assertNotEquals("a", "a"));
        Expect.fails("expected: <null> but was: <1>", () -> assertNull(1));
        Expect.fails("expected: not <null>", () -> assertNotNull(null));
        Expect.fails("array contents differ at index [1], expected: <2> but was: <3>",
                () -> assertArrayEquals(new int[] {1, 2}, new int[] {1, 3}));
        Expect.fails("iterable lengths differ, expected: <1> but was: <0>",
                () -> assertIterableEquals(List.of(1), List.of()));
        Expect.fails("Expected java.lang.Error to be thrown, but nothing was thrown.",
                () -> assertThrows(Error.class, () -> {}));
        Expect.fail(
                () -> assertEquals(Long.valueOf(1), (Object) 1),
                () -> assertSame(new Object(), new Object()),
                () -> assertAll(() -> {}, () -> fail("one")),
                () -> assertThrowsExactly(RuntimeException.class, () -> { throw new IllegalStateException(); }),
                () -> assertDoesNotThrow(() -> { throw new IllegalStateException(); }));
    }

    @Test
    void ofJUnit4() throws Throwable {
        Assert.assertEquals(1, 1L);
        Assert.assertEquals(1.0, 1.05, 0.1);
        Assert.assertArrayEquals(new String[] {null}, new String[] {null});
        Assert.assertThrows(Error.class, () -> { throw new Error(); });

        Expect.fails("why expected:<1> but was:<2>", () -> Assert.assertEquals("why", 1, 2));
        Expect.fails("expected:<a[b]c> but was:<a[x]c>", () -> Assert.assertEquals("abc", "axc"));
        Expect.fails("expected: java.lang.Long<1> but was: java.lang.Integer<1>",
                () -> Assert.assertEquals((Object) 1L, (Object) 1));
        Expect.fails("null", () -> Assert.assertTrue(false));
        Expect.fails("arrays first differed at element [0]; expected:<1> but was:<2>",
                () -> Assert.assertArrayEquals(new long[] {1}, new long[] {2}));
        Expect.fail(() -> Assert.assertEquals(1.0, 1.0), () -> Assert.assertNotEquals(1, 1), () -> Assert.assertNull(1));
    }
}
