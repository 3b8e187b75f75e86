// Switch expressions with arrows, yield, nesting and try inside.
// racevm run => clean
public class SwitchExpressions {
    enum Suit { CLUBS, HEARTS, SPADES }

    public static void main(String[] args) {
        for (Suit suit : Suit.values()) {
            System.out.println(10 + switch (suit) {
                case CLUBS, SPADES -> 1;
                case HEARTS -> 2.5;
            });
        }
        for (int n = 0; n < 5; n++) {
            try {
                Object value = switch (n) {
                    case 0:
                        System.out.print("falls ");
                    case 1:
                        yield switch (n + "") { case "0" -> 'z'; default -> "one"; };
                    case 2:
                        for (int i = 0; ; i++) {
                            switch (i) { case 3: yield i; }
                        }
                    case 3:
                        try {
                            yield 1 / (n - 3);
                        } catch (ArithmeticException e) {
                            yield null;
                        } finally {
                            System.out.print("finally ");
                        }
                    default:
                        throw new IllegalStateException("no " + n);
                };
                System.out.println(value);
            } catch (IllegalStateException e) {
                System.out.println(e.getMessage());
            }
        }
        int yield = 2;
        Runnable chosen = switch (yield) { case 2 -> () -> System.out.println("lambda"); default -> null; };
        chosen.run();
    }
}
