package java.net;

import racevm.Untracked;

/** A refused connection. There are no sockets, but programs that simulate a service throw it. */
@Untracked
public class ConnectException extends SocketException {
    public ConnectException() {}

    public ConnectException(String message) {
        super(message);
    }
}
