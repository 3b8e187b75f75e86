package java.util.concurrent.atomic;

/** Writes into an array of the program. This is plain code, so that the detector sees the write. */
final class Holders {
    private Holders() {}

    static void fill(int[] holder, int value) {
        holder[0] = value;
    }

    static void fill(boolean[] holder, boolean value) {
        holder[0] = value;
    }
}
