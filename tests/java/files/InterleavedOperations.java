// Faults that lie between two file operations, with no shared variable. Each has a twin that check proves.
// racevm check --strategy exhaustive -- counter => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- counter locked => exhausted
// racevm check --strategy exhaustive -- rewrite => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- rewrite locked => exhausted
// racevm check --strategy exhaustive -- create => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- create locked => exhausted
// racevm check --strategy exhaustive -- seek => exception java.lang.AssertionError
// racevm check --strategy exhaustive -- seek locked => exhausted
import java.io.*;
import java.nio.file.*;
import java.util.concurrent.*;

public class InterleavedOperations {
    static boolean isLocked;

    /** Runs the two in parallel, and returns the sum of their results. */
    static int both(Callable<Integer> one, Callable<Integer> other) throws Exception {
        FutureTask<Integer> task = new FutureTask<>(() -> call(one));
        new Thread(task).start();
        return call(other) + task.get();
    }

    static int call(Callable<Integer> work) throws Exception {
        synchronized (isLocked ? InterleavedOperations.class : new Object()) {
            return work.call();
        }
    }

    static int readAt(RandomAccessFile file, int position) throws IOException {
        file.seek(position);
        return file.read();
    }

    public static void main(String[] args) throws Exception {
        isLocked = args.length > 1;
        Path path = Files.write(Path.of("data"), new byte[] {1, 2, 4});
        switch (args[0]) {
            case "counter" -> {
                Callable<Integer> increment = () -> {
                    byte[] bytes = Files.readAllBytes(path);
                    bytes[0]++;
                    Files.write(path, bytes, StandardOpenOption.WRITE);
                    return 0;
                };
                both(increment, increment);
                assert Files.readAllBytes(path)[0] == 3 : "an update was lost";
            }
            case "rewrite" -> {
                int seen = both(() -> Files.writeString(path, "new") == null ? 1 : 0, () -> (int) Files.size(path));
                assert seen == 3 : "the file was empty for a moment";
            }
            case "create" -> {
                File marker = new File("marker");
                Callable<Integer> claim = () -> marker.exists() ? 0 : marker.mkdir() ? 1 : 2;
                assert both(claim, claim) == 1 : "both found it missing";
            }
            default -> {
                RandomAccessFile file = new RandomAccessFile("data", "r");
                assert both(() -> readAt(file, 0), () -> readAt(file, 2)) == 5 : "the position had moved";
            }
        }
    }
}
