package org.assertj.core.api;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Assertions about a {@code File} or a {@code Path}. */
public class FileAssert<A> extends AbstractAssert<FileAssert<A>, A> {
    FileAssert(A actual) {
        super(actual);
    }

    public FileAssert<A> exists() { return check(Files.exists(path()), "to exist"); }
    public FileAssert<A> doesNotExist() { return check(!Files.exists(path()), "not to exist"); }
    public FileAssert<A> isDirectory() { return check(Files.isDirectory(path()), "to be a directory"); }
    public FileAssert<A> isRegularFile() { return check(Files.isRegularFile(path()), "to be a file"); }
    public FileAssert<A> isFile() { return isRegularFile(); }

    /** How the lines end does not matter. */
    public FileAssert<A> hasContent(String text) {
        return check(content().actual.lines().toList().equals(text.lines().toList()), "to have the content", text);
    }

    public StringAssert content() {
        try {
            return about(new StringAssert(Files.readString(isRegularFile().path())));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Path path() {
        return value() instanceof File file ? file.toPath() : (Path) actual;
    }
}
