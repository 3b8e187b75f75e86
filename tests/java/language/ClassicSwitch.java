// Switch statements on numbers, strings and enums, with fall-through.
// racevm run => clean
public class ClassicSwitch {
    enum Light { RED, AMBER, GREEN }
    static final int TEN = 10;

    static String number(int n) {
        String path = "";
        switch (n) {
            case Integer.MIN_VALUE: path += "min ";
            case -1: case 'a': int local = 1; path += local; break;
            default: path += "default ";
            case TEN * 100000: local = 2; path += local;
            case Integer.MAX_VALUE:
        }
        return path;
    }

    static int word(String word) {
        switch (word) {
            case "Aa": return 1;
            case "BB": return 2;
            case "", "a" + "b": return 3;
        }
        return 0;
    }

    public static void main(String[] args) {
        for (int n : new int[] {Integer.MIN_VALUE, -1, 97, 5, 1000000, Integer.MAX_VALUE}) System.out.println(number(n));
        System.out.println("" + word("Aa") + word("BB") + word("C#") + word(new String("ab")) + word(""));
        for (Light light : Light.values()) {
            switch (light) {
                case GREEN: System.out.print("go ");
                case AMBER: System.out.println("careful");
            }
        }
        Character boxed = 'b';
        switch (boxed) {
            case 'a' -> System.out.println("a");
            case 'b', 'c' -> System.out.println("b or c");
            default -> System.out.println("other");
        }
        switch (args.length) {}
        try {
            word(null);
        } catch (NullPointerException e) {
            System.out.println("null selector");
        }
    }
}
