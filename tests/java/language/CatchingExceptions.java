// Catch clauses are tried in order; multi-catch, causes, rethrow and assert.
// racevm run => clean
public class CatchingExceptions {
    static class Refused extends Exception {
        final int code;
        Refused(int code, Throwable cause) { super("code " + code, cause); this.code = code; }
    }

    static int depth(int n) { return depth(n + 1) + 1; }

    static void fail(int kind) throws Refused {
        try {
            switch (kind) {
                case 0: throw new Refused(7, new Error("root"));
                case 1: Integer.parseInt("x");
                case 2: throw new UnsupportedOperationException();
                case 3: throw null;
                case 4: depth(0);
                case 5: assert kind < 0 : kind * 1.5;
                default: assert kind == 0;
            }
        } catch (Exception e) {
            System.out.print("passing ");
            throw e;
        }
    }

    public static void main(String[] args) {
        for (int kind = 0; kind < 7; kind++) {
            try {
                fail(kind);
            } catch (Refused e) {
                System.out.println(e + " " + e.code + " " + e.getCause());
            } catch (IllegalArgumentException | UnsupportedOperationException | AssertionError e) {
                System.out.println(e);
            } catch (Throwable e) {
                System.out.println(e.getClass().getName());
            }
        }
    }
}
