// Finally runs on every way out, and can replace a result or an exception.
// racevm run => clean
public class TryFinally {
    static int kept() {
        int n = 1;
        try { return n; } finally { n = 2; }
    }

    @SuppressWarnings("finally")
    static int replaced() {
        try { throw new IllegalStateException(); } finally { return 3; }
    }

    static void nested() {
        try {
            try { return; } finally { throw new IllegalStateException("from finally"); }
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        } finally {
            try { throw new Error("inner"); } catch (Error e) { System.out.println(e.getMessage()); }
        }
    }

    static void notCaughtByOwnCatch() {
        try {
            return;
        } catch (RuntimeException e) {
            System.out.println("wrong");
        } finally {
            if (kept() == 1) throw new RuntimeException("escapes");
        }
    }

    public static void main(String[] args) {
        System.out.println(kept() + " " + replaced());
        nested();
        loop:
        for (int i = 0; ; i++) {
            try {
                try {
                    if (i == 0) continue;
                    if (i == 2) break loop;
                    throw new ArithmeticException();
                } catch (ArithmeticException e) {
                    System.out.print("catch ");
                    continue;
                } finally {
                    System.out.print("inner ");
                }
            } finally {
                System.out.println("outer " + i);
            }
        }
        int progress = 0;
        try {
            progress = 1;
            notCaughtByOwnCatch();
            progress = 2;
        } catch (RuntimeException e) {
            System.out.println(e.getMessage() + " " + progress);
        }
    }
}
