// The type of a conditional expression depends on both of its branches.
// racevm run => clean
import java.util.*;

public class ConditionalTypes {
    static String kind(Object o) { return o == null ? "null" : o.getClass().getSimpleName() + " " + o; }

    public static void main(String[] args) {
        boolean yes = args.length == 0;
        int n = 66;
        Integer boxed = 1, nothing = null;
        System.out.println(yes ? 'a' : 0);
        System.out.println(yes ? 'a' : n);
        System.out.println(yes ? 1 : 2.0);
        System.out.println(kind(yes ? boxed : Double.valueOf(2)) + ", " + kind(yes ? 1 : "s") + ", " + kind(yes ? null : 0));
        System.out.println(kind(yes ? (byte) 1 : (short) 2) + ", " + kind(yes ? (byte) 1 : 2) + ", " + kind(yes ? nothing : boxed));
        System.out.println((yes ? new ArrayList<String>() : new HashSet<String>()).size() + (yes ? "abc" : new StringBuilder()).length());
        try {
            System.out.println(kind(yes ? nothing : 0));
        } catch (NullPointerException e) {
            System.out.println("unboxed null");
        }
    }
}
