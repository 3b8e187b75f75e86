package racevm;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;

/** Where a PrintStream sends its output. Each call's data stays in one piece. */
public interface TextSink extends Closeable, Flushable {
    /** The array belongs to system code. */
    void print(char[] text) throws IOException;

    void write(int value) throws IOException;

    void write(byte[] bytes, int from, int length) throws IOException;
}
