// A step that is long with formatting does not end while it holds the stream, which would make steps of all printing.
// racevm check --strategy exhaustive --schedules 3 => exhausted
public class ManyPrintfsAddNoSchedules {
    public static void main(String[] args) {
        for (int t = 0; t < 3; t++) {
            new Thread(() -> {
                for (int i = 0; i < 100; i++) System.out.printf("%5d %s %.2f%n", i, java.util.List.of(i, i), i / 3.0);
            }).start();
        }
    }
}
