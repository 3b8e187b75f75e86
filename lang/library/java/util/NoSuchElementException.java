package java.util;

/** Thrown on asking for an element that is not there. */
public class NoSuchElementException extends RuntimeException {
    public NoSuchElementException() {}

    public NoSuchElementException(String message) { super(message); }

    public NoSuchElementException(Throwable cause) { super(cause); }

    public NoSuchElementException(String message, Throwable cause) { super(message, cause); }
}
