package java.nio.file.attribute;

/** A setting for a new file. The library makes none. */
public interface FileAttribute<T> {
    String name();
    T value();
}
