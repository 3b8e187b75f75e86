package java.lang;

import java.util.stream.IntStream;

/** Readable text. */
public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    @Override
    String toString();

    default boolean isEmpty() {
        return length() == 0;
    }

    static int compare(CharSequence one, CharSequence other) {
        return one.toString().compareTo(other.toString());
    }

    default IntStream chars() {
        return IntStream.range(0, length()).map(at -> charAt(at));
    }
}
