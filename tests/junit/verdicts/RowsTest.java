import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.*;

/** Each row fails, with its values as the message. */
class RowsTest {
    static final int BASE = 4;

    enum Colour { RED, GREEN, BLUE }

    @ParameterizedTest
    @ValueSource(ints = {-1, BASE * 2})
    void widened(long number) { fail("" + number); }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = "a\"b")
    void texts(String text) { fail("<" + text + ">"); }

    @ParameterizedTest
    @CsvSource({"1, 'a, b', RED, 2.5", "0x10,, BLUE, 1", "3,'' , GREEN, -0.0"})
    void table(int number, String text, Colour colour, double weight) {
        fail(number + "<" + text + ">" + colour + weight);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "none", textBlock = """
            # a comment
            true  | none
            false | 7
            """)
    void block(boolean truth, Integer number) { fail(truth + " " + number); }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GREEN")
    void constants(Colour colour) { fail(colour.name()); }

    @ParameterizedTest
    @EnumSource(value = TimeUnit.class, names = "DAYS")
    void units(TimeUnit unit) { fail(unit.name()); }

    @ParameterizedTest
    @MethodSource({"pairs", "morePairs"})
    void fromMethods(int number, List<String> words) { fail(number + " " + words); }

    @ParameterizedTest
    @MethodSource
    void namesake(int number) { assertEquals(0, number); }

    static IntStream namesake() { return IntStream.range(0, 2); }

    private static Stream<Arguments> pairs() { return Stream.of(Arguments.of(1, List.of("a"))); }

    static Object[][] morePairs() { return new Object[][] {{2, List.of()}}; }
}
