package java.io;

import racevm.Untracked;

/** Input that ends too early. */
@Untracked
public class EOFException extends IOException {
    public EOFException() {}

    public EOFException(String message) {
        super(message);
    }
}
