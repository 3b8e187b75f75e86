// Variable arguments are packed into an array unless one is passed.
// racevm run => clean
public class VariableArguments {
    static String count(Object... all) { return all == null ? "null" : all.length + ""; }

    static double sum(String label, double... all) {
        double sum = 0;
        for (double d : all) sum += d;
        return sum;
    }

    @SafeVarargs static <T> T[] array(T... all) { return all; }
    VariableArguments(int[]... rows) { System.out.println(rows.length); }

    public static void main(String[] args) {
        System.out.println(count() + count(1, "a") + count((Object[]) null) + count((Object) null) + count(new int[3]) + count((Object[]) new String[3]));
        System.out.println(sum("none") + " " + sum("mixed", 1, 2L, 'a', Integer.valueOf(4)));
        String[] words = array("a", "b");
        System.out.println(words.getClass().getSimpleName() + " " + array(1, 2).getClass().getSimpleName() + " " + (array(words) == words));
        new VariableArguments(new int[5]);
        new VariableArguments(new int[5][0]) {};
    }
}
