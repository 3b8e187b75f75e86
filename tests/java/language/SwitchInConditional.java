// A switch of numbers makes a conditional numeric, as any other number does.
// racevm run => clean
public class SwitchInConditional {
    static String kind(int value) { return "int " + value; }
    static String kind(Object value) { return "object " + value; }

    public static void main(String[] args) {
        int n = args.length;
        Character letter = 'a';
        System.out.println(kind(n == 0 ? switch (n) { default -> letter; } : n));
        Object widened = n == 0 ? switch (n) { case 0 -> 1; default -> 2; } : 0.5;
        System.out.println(widened);
    }
}
