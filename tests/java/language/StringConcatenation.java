// Concatenation of every type, and the identity of constant strings.
// racevm run => clean
public class StringConcatenation {
    static final String PREFIX = "a" + 1 + 'b' + 2.0 + true;

    public static void main(String[] args) {
        char c = 'x';
        byte b = -3;
        Object nothing = null;
        System.out.println(1 + 2 + "3" + 4 + 5 + c + (c + 1) + (char) (c + 1) + b + 6L + 1.5f + 2.5 + false + nothing + null);
        System.out.println(c + b + "" + new Object() {
            @Override public String toString() { return null; }
        });
        String part = "a";
        final String constant = "a";
        System.out.println((PREFIX == "a1b2.0true") + " " + (part + "b" == "ab") + " " + (constant + "b" == "ab"));
        System.out.println(((part + "b").intern() == "ab") + " " + (new String("a") == part) + " " + (part + "" == part));
        System.out.println("tab\there \"quoted\" \\ \101\u0042 \'" + '\'' + "\0".length() + "😀".length() + (int) "é".charAt(0));
        int größe = 2, 数 = 3, \u0061bc = 4, $_ = 5;
        System.out.println(größe * 数 + abc + $_);
    }
}
