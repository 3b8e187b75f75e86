// The last digits of Math and StrictMath, and the special cases of Math.
// racevm run => clean
public class LastDigits {
    public static void main(String[] args) {
        for (int i = 1; i <= 30; i++) {
            System.out.println(Math.sin(i) + " " + Math.cos(i) + " " + Math.tan(i) + " " + Math.exp(i) + " "
                    + Math.log(i) + " " + Math.log10(i) + " " + Math.pow(1.05, i));
        }
        System.out.println(StrictMath.exp(1) + " " + StrictMath.log(3) + " " + StrictMath.pow(1.05, 7));
        double[] special = {0.0, -0.0, 1, -1, 2, -2, 3, -3, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};
        for (double x : special) {
            for (double y : special) System.out.print(Math.pow(x, y) + " ");
            System.out.println();
            if (x != 0 && Double.isFinite(x)) continue;
            System.out.println(Math.sin(x) + " " + Math.cos(x) + " " + Math.tan(x) + " " + Math.exp(x) + " "
                    + Math.log(x) + " " + Math.log10(x) + " " + Math.log(-1));
        }
    }
}
