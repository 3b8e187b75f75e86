package java.net;

import java.io.IOException;
import racevm.Untracked;

/** A broken connection. There are no sockets, but programs that simulate a service throw it. */
@Untracked
public class SocketException extends IOException {
    public SocketException() {}

    public SocketException(String message) {
        super(message);
    }
}
