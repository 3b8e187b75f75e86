package java.net;

import java.io.IOException;
import racevm.Untracked;

/** A name with no address. There are no sockets, but programs that simulate a service throw it. */
@Untracked
public class UnknownHostException extends IOException {
    public UnknownHostException() {}

    public UnknownHostException(String message) {
        super(message);
    }
}
