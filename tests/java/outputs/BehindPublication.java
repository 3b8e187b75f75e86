// The object is changed after a race has published it, so the reader may see either value.
// racevm check --strategy exhaustive --outputs => race BehindPublication.shared BehindPublication.Box.value
// outputs: none | 0 | 1
public class BehindPublication {
    static class Box { int value; }

    static Box shared;

    public static void main(String[] args) {
        new Thread(() -> { Box box = new Box(); shared = box; box.value = 1; }).start();
        Box seen = shared;
        System.out.println(seen == null ? "none" : "" + seen.value);
    }
}
