package java.io;

/** Counts the lines that have been read, and gives every kind of line end as a line feed. */
public class LineNumberReader extends BufferedReader {
    private int number;
    /** The last character, or a line feed at the start of a line. */
    private int previous = '\n';
    private int numberAtMark;
    private int previousAtMark;

    public LineNumberReader(Reader in) { super(in); }
    public LineNumberReader(Reader in, int size) { super(in, size); }

    public int getLineNumber() { return number; }
    public void setLineNumber(int number) { this.number = number; }

    @Override
    public int read() throws IOException {
        synchronized (lock) {
            int c = super.read();
            if (c == '\n' && previous == '\r') {
                c = super.read();
            }
            boolean endsUnfinishedLine = c < 0 && previous != '\n' && previous != '\r';
            number += c == '\n' || c == '\r' || endsUnfinishedLine ? 1 : 0;
            previous = c < 0 ? '\n' : c;
            return c == '\r' ? '\n' : c;
        }
    }

    /** Unlike the other methods, this one leaves line ends as they are. */
    @Override
    public int read(char[] chars, int from, int length) throws IOException {
        synchronized (lock) {
            int count = super.read(chars, from, length);
            for (int i = from; i < from + count; previous = chars[i++]) {
                number += chars[i] == '\r' || (chars[i] == '\n' && previous != '\r') ? 1 : 0;
            }
            if (count < 0) {
                number += previous != '\n' && previous != '\r' ? 1 : 0;
                previous = '\n';
            }
            return count;
        }
    }

    @Override
    public String readLine() throws IOException {
        synchronized (lock) {
            int c = read();
            if (c < 0) {
                return null;
            }
            StringBuilder line = new StringBuilder();
            for (; c >= 0 && c != '\n'; c = read()) {
                line.append((char) c);
            }
            return line.toString();
        }
    }

    @Override
    public void mark(int limit) throws IOException {
        synchronized (lock) {
            super.mark(limit);
            numberAtMark = number;
            previousAtMark = previous;
        }
    }

    @Override
    public void reset() throws IOException {
        synchronized (lock) {
            super.reset();
            number = numberAtMark;
            previous = previousAtMark;
        }
    }
}
