package racevm;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;

/** The rows of a parameterised test. The compiler picks the method that suits each source's type. */
public final class TestRows {
    private final List<Object[]> rows = new ArrayList<>();
    private final String pattern;
    private final int firstIndex;

    /** The pattern names a row, as in {@code "[{index}] {0}"}. */
    public TestRows(String pattern, int firstIndex) {
        this.pattern = pattern;
        this.firstIndex = firstIndex;
    }

    /** Takes the values of a row, or its only value. */
    public TestRows add(Object row) {
        Object values = row instanceof Arguments arguments ? arguments.get() : row;
        rows.add(values instanceof Object[] several ? several : new Object[] {values});
        return this;
    }

    /** Takes an array of any type. */
    public TestRows addArray(Object array) {
        return addAll(ArrayValues.toList(array));
    }

    public TestRows addAll(Iterable<?> source) {
        return addAll(source.iterator());
    }

    public TestRows addAll(Iterator<?> source) {
        while (source.hasNext()) {
            add(source.next());
        }
        return this;
    }

    public TestRows addAll(Stream<?> source) {
        return addAll(source.toList());
    }

    public TestRows addAll(IntStream source) {
        return addArray(source.toArray());
    }

    public TestRows addAll(LongStream source) {
        return addArray(source.toArray());
    }

    public TestRows addAll(DoubleStream source) {
        return addArray(source.toArray());
    }

    /** The mode is the name of a constant of {@code EnumSource.Mode}. */
    public TestRows addConstants(Enum<?>[] constants, String mode, String... names) {
        for (Enum<?> constant : constants) {
            int matches = 0;
            for (String name : names) {
                matches += (mode.startsWith("MATCH") ? constant.name().matches(name) : constant.name().equals(name))
                        ? 1 : 0;
            }
            boolean isChosen = switch (mode) {
                case "EXCLUDE", "MATCH_NONE" -> matches == 0;
                case "MATCH_ALL" -> matches == names.length;
                default -> matches > 0;
            };
            if (isChosen || names.length == 0) {
                add(constant);
            }
        }
        return this;
    }

    int count() {
        return rows.size();
    }

    void fill(TestCall call, int index) {
        Object[] values = rows.get(index);
        String name = pattern.replace("''", "'").replace("{displayName}", call.displayName);
        name = name.replace("{index}", String.valueOf(firstIndex + index));
        String all = "";
        call.arguments = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            String text = values[i] instanceof Named<?> named ? named.getName() : ArrayValues.toString(values[i]);
            call.arguments[i] = values[i] instanceof Named<?> named ? named.getPayload() : values[i];
            name = name.replace("{" + i + "}", text);
            all += (i == 0 ? "" : ", ") + text;
        }
        call.displayName = name.replace("{arguments}", all).replace("{argumentsWithNames}", all);
    }
}
