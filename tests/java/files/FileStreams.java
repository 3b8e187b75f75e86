// java.io on files: File, the streams, readers and writers, and what they say when they fail.
// racevm run => clean
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.*;

public class FileStreams {
    static File home;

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
        String text = result instanceof Object[] array ? Arrays.toString(array) : String.valueOf(result);
        System.out.println(what + ": " + text.replace(home.getPath(), "~").replace("\n", "|"));
    }

    static File at(String name) {
        return new File(home, name);
    }

    static String text(String name) throws IOException {
        try (InputStream in = new FileInputStream(at(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static String[] sorted(String[] names) {
        Arrays.sort(names);
        return names;
    }

    static void names() {
        for (String path : List.of("", "/", "a", "a/", "/a//b/", "a/../.b", "./x.txt")) {
            File file = new File(path);
            show("'" + path + "'", () -> Arrays.asList(
                    file, file.getName(), file.getParent(), file.isAbsolute(), file.isHidden(), file.hashCode()));
        }
        show("children", () -> List.of(new File("", "a"), new File("a", ""), new File("a", "/b"),
                new File((File) null, "c"), new File(new File(""), "d"), new File("/", "e")));
        show("canonical", () -> at("x/../y/./z").getCanonicalPath());
        show("absolute", () -> new File("q").getAbsolutePath().equals(System.getProperty("user.dir") + "/q"));
        show("null", () -> new File((String) null));
    }

    static void folders() {
        show("mkdir", () -> List.of(at("a/b").mkdir(), at("a/b").mkdirs(), at("a/b").mkdirs(), at("a").mkdir()));
        show("create", () -> List.of(at("a/f").createNewFile(), at("a/f").createNewFile(), at("a").createNewFile()));
        show("create in nothing", () -> at("no/f").createNewFile());
        show("create in a file", () -> at("a/f/g").createNewFile());
        show("list", () -> sorted(at("a").list()));
        show("list a file", () -> at("a/f").list());
        show("filter", () -> at("a").listFiles(File::isDirectory));
        show("filter names", () -> at("a").list((folder, name) -> name.equals("f")));
        show("kinds", () -> List.of(at("a").isFile(), at("a/f").isFile(), at("a/f/..").exists(), at("no/..").exists()));
        show("rename", () -> List.of(at("a").renameTo(at("a/b/c")), at("a/f").renameTo(at("a/b")),
                at("a/f").renameTo(at("a/b/g")), at("a").renameTo(at("z")), at("z/b/g").exists()));
        show("delete", () -> List.of(at("z/b").delete(), at("z/b/g").delete(), at("z/b").delete(), at("no").delete()));
        show("time", () -> List.of(at("z").setLastModified(5000), at("z").lastModified(), at("no").lastModified()));
        show("long name", () -> new FileWriter(at("n".repeat(256))).toString().substring(0, 3));
        show("temporary", () -> File.createTempFile("abc", null, home).getName().matches("abc\\d+\\.tmp"));
        show("short prefix", () -> File.createTempFile("a", null));
    }

    static void bytes() throws IOException {
        show("missing", () -> new FileInputStream(at("no")));
        show("read a folder", () -> new FileReader(at("z")));
        show("write a folder", () -> new FileOutputStream(at("z")));
        show("write in nothing", () -> new PrintWriter(at("no/f")));
        FileOutputStream out = new FileOutputStream(at("b"));
        out.write(new byte[] {1, 2, 3, 4, 5}, 1, 4);
        out.write(-1);
        out.close();
        out.close();
        show("write when closed", () -> { out.write(1); return null; });
        FileInputStream in = new FileInputStream(at("b"));
        byte[] part = new byte[3];
        show("read", () -> List.of(in.available(), in.read(), in.skip(1), in.read(part), in.read(), in.read(part)));
        show("part", () -> Arrays.toString(part));
        show("range", () -> in.read(part, 2, 2));
        try (OutputStream more = new FileOutputStream(at("b"), true)) {
            more.write(9);
        }
        show("deleted but open", () -> List.of(at("b").length(), at("b").delete(), in.read()));
        in.close();
        show("read when closed", () -> in.read());
        try (var data = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(at("d"))))) {
            data.writeInt(-7);
            data.writeUTF("é€\0");
            data.writeDouble(0.5);
        }
        try (var data = new DataInputStream(new BufferedInputStream(new FileInputStream(at("d")), 3))) {
            data.mark(40);
            show("data", () -> List.of(data.readInt(), data.readUTF().length(), data.readDouble()));
            show("data's end", () -> data.readByte());
            data.reset();
            show("again", () -> List.of(data.skipBytes(3), data.readByte()));
        }
    }

    static void texts() throws IOException {
        FileWriter writer = new FileWriter(at("t"));
        writer.write("one 1\r\ntwo 2.5\n");
        show("not flushed", () -> text("t"));
        writer.close();
        show("write when closed", () -> writer.append('x'));
        try (PrintWriter more = new PrintWriter(new BufferedWriter(new FileWriter(at("t"), true)))) {
            more.printf("%s %d", "drei", 3);
        }
        try (BufferedReader reader = new BufferedReader(new FileReader(at("t")))) {
            show("line", () -> reader.readLine());
            reader.mark(100);
            show("lines", () -> reader.lines().toList());
            reader.reset();
            show("after reset", () -> List.of(reader.ready(), reader.skip(2), (char) reader.read()));
        }
        try (Scanner scanner = new Scanner(at("t"))) {
            show("scan", () -> List.of(scanner.next(), scanner.nextInt(), scanner.next(), scanner.nextDouble(),
                    scanner.nextLine(), scanner.nextLine(), scanner.hasNextLine()));
        }
        try (PrintStream stream = new PrintStream(at("p"), "ISO-8859-1")) {
            stream.println("größe");
            show("a PrintStream does not wait", () -> at("p").length());
        }
        show("latin", () -> new BufferedReader(new FileReader(at("p"), StandardCharsets.ISO_8859_1)).readLine());
        show("replaced", () -> new BufferedReader(new FileReader(at("p"))).readLine());
        show("a Scanner stops at bad bytes", () -> new Scanner(at("p")).hasNextLine());
        try (Formatter formatter = new Formatter(at("f"))) {
            formatter.format("%05d%n", 42);
        }
        show("formatted", () -> text("f"));
        String big = "ä€😀x\n".repeat(3000);
        try (Writer out = new FileWriter(at("big"))) {
            out.write(big);
        }
        StringWriter copy = new StringWriter();
        show("long", () -> List.of(new FileReader(at("big")).transferTo(copy), copy.toString().equals(big)));
    }

    static void randomAccess() throws IOException {
        show("mode", () -> new RandomAccessFile(at("r"), "w"));
        show("missing", () -> new RandomAccessFile(at("r"), "r"));
        try (RandomAccessFile file = new RandomAccessFile(at("r"), "rw")) {
            file.writeBytes("ab\r\ncd\r");
            file.seek(10);
            file.writeLong(-2);
            file.seek(0);
            show("lines", () -> List.of(file.readLine(), file.readLine(), file.read(), file.skipBytes(2)));
            show("long", () -> List.of(file.readLong(), file.getFilePointer(), file.length(), file.read()));
            show("end", () -> file.readInt());
            file.setLength(2);
            show("cut", () -> List.of(file.getFilePointer(), text("r")));
            file.setLength(4);
            show("grown", () -> file.readShort());
            show("before the start", () -> { file.seek(-1); return null; });
        }
        show("read-only", () -> { new RandomAccessFile(at("r"), "r").write(1); return null; });
    }

    static boolean remove(File file) {
        for (File entry : file.isDirectory() ? file.listFiles() : new File[0]) {
            remove(entry);
        }
        return file.delete();
    }

    public static void main(String[] args) throws IOException {
        home = Files.createTempDirectory("streams").toRealPath().toFile();
        names();
        folders();
        bytes();
        texts();
        randomAccess();
        System.out.println(remove(home));
    }
}
