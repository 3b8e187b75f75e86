package java.lang;

import java.util.Objects;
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

    default IntStream codePoints() {
        return IntStream.iterate(0, at -> at < length(), at -> at + Character.charCount(Character.codePointAt(this, at)))
                .map(at -> Character.codePointAt(this, at));
    }

    default void getChars(int start, int end, char[] target, int targetStart) {
        Objects.checkFromToIndex(start, end, length());
        Objects.checkFromIndexSize(targetStart, end - start, target.length);
        for (int at = start; at < end; at++) {
            target[targetStart + at - start] = charAt(at);
        }
    }
}
