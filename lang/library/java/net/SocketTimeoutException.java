package java.net;

import java.io.InterruptedIOException;
import racevm.Untracked;

/** A peer that was too slow. There are no sockets, but programs that simulate a service throw it. */
@Untracked
public class SocketTimeoutException extends InterruptedIOException {
    public SocketTimeoutException() {}

    public SocketTimeoutException(String message) {
        super(message);
    }
}
