// Operands are evaluated from left to right, before any check on them fails.
// racevm run => clean
public class EvaluationOrder {
    int field;
    static int log(int n) { System.out.print(n + " "); return n; }
    static boolean test(boolean b) { System.out.print(b + " "); return b; }
    static String three(int a, int b, int c) { return a + "," + b + "," + c; }
    static EvaluationOrder nothing() { System.out.print("nothing "); return null; }
    void take(int n) {}

    static void attempt(Runnable code) {
        try {
            code.run();
            System.out.println("ok");
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }

    public static void main(String[] args) {
        System.out.println(log(1) + log(2) * log(3));
        System.out.println(test(false) && test(true) || test(true) & test(false) | test(true));
        int x = 1;
        System.out.println(three(x, x = 5, x++) + " " + (x + (x = 2) * x) + " " + (x < (x = 9)));
        int[] a = {1, 2}, b = {3, 4}, old = a;
        a[(a = b)[0] - 3] = 7;
        System.out.println(old[0] + " " + b[0] + " " + a[(a = old)[1] - 1]);
        attempt(() -> nothing().take(log(1)));
        attempt(() -> nothing().field = log(2));
        attempt(() -> nothing().field += log(3));
        attempt(() -> nothing().log(4));
        attempt(() -> b[log(5)] = log(6));
        attempt(() -> b[log(7)] += log(8));
        attempt(() -> System.out.println(new int[log(-1)][log(9)].length));
    }
}
