package java.nio.file;

import static java.nio.file.FileVisitResult.CONTINUE;
import static java.nio.file.FileVisitResult.SKIP_SUBTREE;
import static java.nio.file.FileVisitResult.TERMINATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.stream.Stream;

/** A place in a depth-first walk. An entry is looked at only when the walk reaches it. */
final class TreeWalk {
    final Path path;
    final BasicFileAttributes attributes;
    /** Null unless the walk goes into this entry. */
    private final String[] names;
    private final int depthLeft;
    private final TreeWalk parent;
    /** Which of the parent's names this is. */
    private final int index;

    private TreeWalk(Path path, int depthLeft, TreeWalk parent, int index) throws IOException {
        if (depthLeft < 0) {
            throw new IllegalArgumentException("'maxDepth' is negative");
        }
        this.path = path;
        this.depthLeft = depthLeft;
        this.parent = parent;
        this.index = index;
        attributes = Files.status(path);
        names = depthLeft > 0 && attributes.isDirectory() ? Listing.namesIn(path) : null;
    }

    static Stream<TreeWalk> stream(Path start, int depth) throws IOException {
        return Stream.iterate(new TreeWalk(start, depth, null, 0), place -> place != null, TreeWalk::next);
    }

    /** Null at the end. */
    private TreeWalk next() {
        int child = 0;
        for (TreeWalk folder = this; folder != null; child = folder.index + 1, folder = folder.parent) {
            if (folder.names != null && child < folder.names.length) {
                try {
                    return new TreeWalk(folder.path.resolve(folder.names[child]), folder.depthLeft - 1, folder, child);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }
        }
        return null;
    }

    static FileVisitResult visit(Path path, int depth, FileVisitor<? super Path> visitor) throws IOException {
        TreeWalk place;
        try {
            place = new TreeWalk(path, depth, null, 0);
        } catch (IOException failure) {
            return Objects.requireNonNull(visitor.visitFileFailed(path, failure));
        }
        if (place.names == null) {
            return Objects.requireNonNull(visitor.visitFile(path, place.attributes));
        }
        FileVisitResult result = Objects.requireNonNull(visitor.preVisitDirectory(path, place.attributes));
        if (result != CONTINUE) {
            return result;
        }
        for (int i = 0; i < place.names.length && (result == CONTINUE || result == SKIP_SUBTREE); i++) {
            result = visit(path.resolve(place.names[i]), depth - 1, visitor);
        }
        if (result != TERMINATE) {
            result = Objects.requireNonNull(visitor.postVisitDirectory(path, null));
        }
        // As in Java, asking to skip siblings after a directory has no effect.
        return result == TERMINATE ? TERMINATE : CONTINUE;
    }
}
