package racevm;

import java.io.OutputStream;
import java.util.Objects;

/** Standard output or standard error. Printing orders nothing. */
@Untracked
public final class ConsoleOutput extends OutputStream implements TextSink {
    private final int stream;

    public ConsoleOutput(int stream) {
        this.stream = stream;
    }

    @Override
    public void print(char[] text) {
        Vm.print(stream, text, 0, text.length);
    }

    @Override
    public void write(int value) {
        Vm.printByte(stream, value);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        Objects.checkFromIndexSize(from, length, bytes.length);
        for (byte value : Tracked.copyOf(bytes, from, length)) {
            Vm.printByte(stream, value);
        }
    }
}
