package java.io;

import java.util.Objects;

/** The characters that a reader has taken from its source and not handed out yet. */
final class ReadAhead {
    private String text;
    private int position;
    private boolean closed;

    ReadAhead(String text) {
        this.text = Objects.requireNonNull(text);
    }

    boolean isEmpty() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
        return position == text.length();
    }

    void refill(String next) {
        text = next;
        position = 0;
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
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        position = end;
        return text.substring(start, end);
    }

    void skipIfNext(String expected) {
        position += text.startsWith(expected, position) ? expected.length() : 0;
    }

    void close() {
        closed = true;
    }
}
