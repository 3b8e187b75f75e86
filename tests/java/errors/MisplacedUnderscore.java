// `_` is no name.
// oracle: 25
public class MisplacedUnderscore {
    int _ = 1;

    static void take(int _) {}

    public static void main(String[] args) {
        int _;
        for (String _ : args) System.out.println(_);
    }
}
