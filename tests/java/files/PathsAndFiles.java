// java.nio.file: paths, the everyday operations of Files, and what they say when they fail.
// racevm run => clean
import static java.nio.charset.StandardCharsets.*;
import static java.nio.file.StandardCopyOption.*;
import static java.nio.file.StandardOpenOption.*;

import java.io.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.stream.*;

public class PathsAndFiles {
    static Path home;

    interface Step {
        Object take() throws Exception;
    }

    static void show(String what, Step step) {
        Object result;
        try {
            result = step.take();
        } catch (Exception failure) {
            result = failure;
        }
        String text = String.valueOf(result instanceof Stream<?> stream ? stream.sorted().toList() : result);
        System.out.println(what + ": " + text.replace(home.toString(), "~").replace("\n", "|"));
    }

    static Path at(String name) {
        return home.resolve(name);
    }

    static void paths() {
        List<Path> paths = Stream.of("", "/", "a", "/a/b//", "a/b/../c", "../a", "./.", "/..").map(Path::of).toList();
        for (Path path : paths) {
            show("'" + path + "'", () -> Arrays.asList(path.getFileName(), path.getParent(), path.getRoot(),
                    path.getNameCount(), path.normalize(), path.resolveSibling("s"), path.resolve("")));
            show("  starts", () -> paths.stream().filter(path::startsWith).toList());
            show("  ends", () -> paths.stream().filter(path::endsWith).toList());
            show("  resolves", () -> paths.stream().map(path::resolve).toList());
        }
        show("of", () -> List.of(Paths.get("", "a", "", "b"), Paths.get("/", "/a"), Path.of("a/b/c").subpath(1, 3)));
        show("relative", () -> List.of(Path.of("a/b").relativize(Path.of("a/c/d")), at("x").relativize(home)));
        show("mixed", () -> Path.of("a").relativize(home));
        show("no such name", () -> Path.of("a").getName(1));
        for (String glob : List.of("*.txt", "**.{txt,csv}", "?/[a-c]*", "[!a]*", "\\x")) {
            show(glob, () -> Stream.of("a.txt", "d/b.csv", "x").map(Path::of)
                    .filter(FileSystems.getDefault().getPathMatcher("glob:" + glob)::matches));
        }
    }

    static void contents() {
        show("missing", () -> Files.readAllLines(at("no")));
        show("write", () -> Files.write(at("a"), List.of("one", "twö")));
        show("append", () -> Files.readString(Files.writeString(at("a"), "3", APPEND)));
        show("overwrite", () -> Files.readAllLines(Files.writeString(at("a"), "O", WRITE)));
        show("append to nothing", () -> Files.writeString(at("no"), "x", APPEND));
        show("new", () -> Files.writeString(at("a"), "x", CREATE_NEW));
        show("contrary", () -> Files.writeString(at("a"), "x", APPEND, TRUNCATE_EXISTING));
        show("lines", () -> Files.lines(at("a")).map(String::length));
        show("size", () -> List.of(Files.size(at("a")), Files.readAllBytes(at("a")).length));
        show("not ASCII", () -> Files.readString(at("a"), US_ASCII));
        show("unmappable", () -> Files.writeString(at("b"), "€", ISO_8859_1));
        show("malformed", () -> Files.readAllLines(Files.writeString(at("b"), "grüße", ISO_8859_1)));
        show("malformed stream", () -> Files.lines(at("b")).count());
        show("a folder", () -> Files.readAllBytes(home));
        show("write a folder", () -> Files.writeString(home, ""));
        show("through a file", () -> Files.size(at("a/x")));
        show("closed", () -> {
            InputStream in = Files.newInputStream(at("a"));
            in.close();
            return in.read();
        });
        show("writer", () -> {
            try (BufferedWriter out = Files.newBufferedWriter(at("c"), CREATE, APPEND)) {
                out.write("7 8");
                out.newLine();
            }
            return new Scanner(at("c")).nextInt();
        });
        show("mismatch", () -> List.of(Files.mismatch(at("a"), at("c")), Files.isSameFile(at("a"), at("./a"))));
    }

    static void trees() throws IOException {
        show("folders", () -> Files.createDirectories(at("d/e/f")));
        show("again", () -> Files.createDirectories(at("d/e")));
        show("taken", () -> Files.createDirectory(at("d")));
        show("taken by a file", () -> Files.createDirectories(at("a")));
        show("no parent", () -> Files.createFile(at("no/x")));
        show("copy", () -> Files.readString(Files.copy(at("c"), at("d/c.txt"))));
        show("copy onto", () -> Files.copy(at("a"), at("d/c.txt")));
        show("replace", () -> Files.size(Files.copy(at("a"), at("d/c.txt"), REPLACE_EXISTING)));
        show("replace a folder", () -> Files.copy(at("a"), at("d"), REPLACE_EXISTING));
        show("from a stream", () -> Files.copy(new ByteArrayInputStream(new byte[9000]), at("d/e/zeros")));
        show("move", () -> List.of(Files.move(at("c"), at("d/e/c.txt")), Files.notExists(at("c"))));
        show("move nothing", () -> Files.move(at("c"), at("x")));
        show("move to nowhere", () -> Files.move(at("a"), at("no/x")));
        show("move atomically", () -> Files.size(Files.move(at("b"), at("a"), ATOMIC_MOVE)));
        show("list", () -> Files.list(at("d")));
        show("list a file", () -> Files.list(at("a")));
        show("walk", () -> Files.walk(at("d")));
        show("shallow", () -> Files.walk(home, 1).filter(Files::isRegularFile));
        show("find", () -> Files.find(home, 9, (path, attributes) -> attributes.size() == 9000));
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(at("d/e"), "*.txt")) {
            entries.forEach(entry -> show("entry", () -> entry));
            show("twice", () -> entries.iterator());
        }
        show("time", () -> Files.getLastModifiedTime(Files.setLastModifiedTime(at("a"), FileTime.fromMillis(1500))));
        show("attributes", () -> Files.readAttributes(at("d"), BasicFileAttributes.class).isDirectory());
        show("real", () -> at("d/e/../c.txt").toRealPath());
        show("not empty", () -> Files.deleteIfExists(at("d")));
        show("not there", () -> Files.deleteIfExists(at("no")));
    }

    public static void main(String[] args) throws IOException {
        home = Files.createTempDirectory("paths").toRealPath();
        paths();
        contents();
        trees();
        Files.walkFileTree(home, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                Files.delete(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, IOException failure) throws IOException {
                Files.delete(folder);
                return FileVisitResult.CONTINUE;
            }
        });
        System.out.println(Files.exists(home));
    }
}
