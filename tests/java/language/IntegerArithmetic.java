// Overflow, division, shifts and bit operators of int and long.
// racevm run => clean
public class IntegerArithmetic {
    static int id(int n) { return n; }
    static long id(long n) { return n; }

    public static void main(String[] args) {
        int min = id(Integer.MIN_VALUE), max = id(Integer.MAX_VALUE);
        System.out.println(max + 1);
        System.out.println(-min + " " + min / id(-1) + " " + min % id(-1) + " " + max * max);
        long least = id(Long.MIN_VALUE);
        System.out.println(least / id(-1L) + " " + least % id(-1L) + " " + (least - 1));
        for (int a : new int[] {7, -7}) {
            for (int b : new int[] {2, -2}) System.out.println(a / b + " " + a % b + " " + a / 2 + " " + a % 2 + " " + a / 4L);
        }
        for (int distance : new int[] {0, 1, 31, 32, 33, 64, -1}) {
            System.out.println((-5 << distance) + " " + (-5 >> distance) + " " + (-5 >>> distance));
            System.out.println((-5L << distance) + " " + (-5L >> distance) + " " + (-5L >>> distance) + " " + (1 << (long) distance));
        }
        System.out.println((id(12) & 10) + " " + (id(12) | 10) + " " + (id(12) ^ 10) + " " + ~id(12) + " " + ~id(1L << 40));
        System.out.println(max + 1L + " " + (long) (max + 1) + " " + 1000 * 1000 * 1000 * 10 + " " + (100000 - id(1)));
        System.out.println(0x7fff_ffff + " " + 0b1010 + " " + 017 + " " + 0xFFFFFFFF + " " + 0xFFFFFFFFL + " " + -2147483648);
        try {
            System.out.println(1 / 0);
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage());
        }
        try {
            System.out.println(id(1L) % id(0L));
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage());
        }
    }
}
