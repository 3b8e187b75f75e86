package java.io;

import java.util.Objects;
import racevm.Untracked;

/** The characters that a reader has taken from its source and not handed out yet. */
final class ReadAhead {
    /** In Java a mark outlives its limit for as long as the buffer holds it, and programs rely on that. */
    private static final int LEAST_KEPT = 8192;

    private String text;
    private int position;
    private boolean closed;
    /** Where {@link #reset} goes back to, or -1. */
    private int mark = -1;
    private int markLimit = -1;

    ReadAhead(String text) {
        this.text = Objects.requireNonNull(text);
    }

    boolean isEmpty() throws IOException {
        requireOpen();
        return position == text.length();
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }

    void refill(String next) {
        boolean keepsMark = mark >= 0 && position - mark < Math.max(markLimit, LEAST_KEPT);
        String kept = keepsMark ? text.substring(mark) : "";
        text = keepsMark ? kept + next : next;
        position = kept.length();
        mark = keepsMark ? 0 : -1;
    }

    void mark(int limit) throws IOException {
        if (limit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
        requireOpen();
        mark = position;
        markLimit = limit;
    }

    void markStart() {
        mark = 0;
    }

    void reset() throws IOException {
        requireOpen();
        if (mark < 0) {
            throw new IOException(markLimit < 0 ? "Stream not marked" : "Mark invalid");
        }
        position = mark;
    }

    /** Gives -1 if there is nothing left. */
    int take(char[] chars, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, chars.length);
        if (isEmpty() && length > 0) {
            return -1;
        }
        int count = Math.min(length, text.length() - position);
        text.getChars(position, position + count, chars, from);
        position += count;
        return count;
    }

    char take() {
        return text.charAt(position++);
    }

    /** Takes everything before the next line break. */
    String takeRestOfLine() {
        int start = position;
        position = lineEnd(text, start);
        return text.substring(start, position);
    }

    @Untracked
    private static int lineEnd(String text, int start) {
        char[] chars = LibraryAccess.chars(text);
        int end = start;
        while (end < chars.length && chars[end] != '\n' && chars[end] != '\r') {
            end++;
        }
        return end;
    }

    void skipIfNext(String expected) {
        position += text.startsWith(expected, position) ? expected.length() : 0;
    }

    void close() {
        closed = true;
    }
}
