// Casts between all primitive types, at run time and as constants.
// racevm run => clean
public class PrimitiveConversions {
    public static void main(String[] args) {
        for (double d : new double[] {3.99, -3.99, 200.5, 70000, 3e9, -1e30, Double.NaN}) {
            System.out.println((byte) d + " " + (short) d + " " + (int) (char) d + " " + (int) d + " " + (long) d + " " + (int) (float) d);
        }
        for (long n : new long[] {-1, 128, 65537, 0x1_8000_0000L}) {
            System.out.println((byte) n + " " + (short) n + " " + (int) (char) n + " " + (int) n + " " + (float) n + " " + (double) n);
        }
        System.out.println((byte) 200.5 + " " + (int) 3e9 + " " + (long) Double.NaN + " " + (int) (char) -1 + " " + (short) 'ﬁ');
        byte small = -1;
        char letter = 'a';
        System.out.println((int) (char) small + " " + (small & 0xff) + " " + (small >>> 28) + " " + (letter + 1) + " " + (char) (letter + 1));
        final int fits = 100;
        byte narrowed = fits;
        char fromInt = 65;
        System.out.println(narrowed + " " + fromInt + " " + +letter + " " + (letter > 96));
    }
}
