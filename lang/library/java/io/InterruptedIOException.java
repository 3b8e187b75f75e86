package java.io;

import racevm.Untracked;

/** An interrupt that has ended a transfer. */
@Untracked
public class InterruptedIOException extends IOException {
    public InterruptedIOException() {}

    public InterruptedIOException(String message) {
        super(message);
    }

    public int bytesTransferred;
}
