import java.util.function.IntSupplier;

class Assignment {
    public static void main(String[] args) {}

    static boolean c;
    static int n;
    enum Side { LEFT, RIGHT }

    void never() { int x; n = x; } // error
    void itself() { int x = x + 1; } // error
    void itselfAssigned() { int x = (x = 1) + x; }
    void incremented() { int x; x++; } // error
    void oneBranch() { int x; if (c) x = 1; n = x; } // error
    void bothBranches() { int x; if (c) x = 1; else x = 2; n = x; }
    void otherReturns() { int x; if (c) x = 1; else return; n = x; }
    void constant() { int x; if (true) x = 1; n = x; }
    void deadCode() { int x; if (false) n = x; }
    void and() { int x; if (c && (x = 1) > 0) n = x; }
    void andElse() { int x; if (c && (x = 1) > 0) {} else n = x; } // error
    void or() { int x; if (c || (x = 1) > 0) n = x; } // error
    void not() { int x; if (!(c && (x = 1) > 0)) return; n = x; }
    void conditional() { int x; if (c ? (x = 1) > 0 : false) n = x; }
    void conditionalValue() { int x; n = c ? (x = 1) : 2; n = x; } // error
    void arrayOrder(int[] a) { int x; a[x = 0] = x; }
    void loop() { int x; while (c) x = 1; n = x; } // error
    void endlessLoop() { int x; while (true) { if (c) { x = 1; break; } } n = x; }
    void doLoop() { int x; do { x = 1; } while (x < n); n = x; }
    void skipped() { int x; do { if (c) continue; x = 1; } while (x < n); } // error
    void update() { for (int x; c; x++) x = 1; }
    void labelled() { int x; out: { if (c) break out; x = 1; } n = x; } // error
    void noDefault(Side s) { int x; switch (s) { case LEFT -> x = 1; case RIGHT -> x = 2; } n = x; } // error
    void withDefault() { int x; switch (n) { case 1: case 2: x = 1; break; default: x = 2; } n = x; }
    void earlierCase() { switch (n) { case 1: int x = 1; case 2: n = x; } } // error
    void earlierCaseAssigned() { switch (n) { case 1: int x = 1; break; case 2: x = 2; n = x; } }
    void switchValue(Side s) { int x; n = switch (s) { case LEFT -> x = 1; case RIGHT -> x = 2; }; n = x; }
    void switchTruth() { int x; if (switch (n) { case 1 -> (x = 1) > 0; default -> false; }) n = x; }
    void caught() { int x; try { x = 1; } catch (Error e) {} n = x; } // error
    void rethrown() { int x; try { x = 1; } catch (Error e) { throw e; } n = x; }
    void inFinally() { int x; try { x = 1; } finally { n = x; } } // error
    void byFinally() { int x; for (;;) { try { break; } finally { x = 1; } } n = x; }
    void asserted() { int x; assert (x = 1) > 0; n = x; } // error
    void inLambda() { int x; Runnable r = () -> n = x; } // error
    void inClass() { int x; class Local { int y = x; } x = 1; } // error

    void finalTwice() { final int x; x = 1; x = 2; } // error
    void finalBranches() { final int x; if (c) x = 1; else x = 2; }
    void finalMaybe() { final int x; if (c) x = 1; x = 2; } // error
    void finalInLoop() { final int x; while (c) x = 1; } // error
    void finalInNestedLoop() { final int x; while (c) { for (;;) { x = 1; break; } } } // error
    void finalThenBreak() { final int x; while (c) { x = 1; break; } }
    void finalEachRound() { while (c) { final int x; x = 1; if (c) continue; } }
    void finalDeadInLoop() { final int x; while (c) { if (false) x = 1; } }
    void finalInCatch() { final int x; try { x = 1; } catch (Error e) { x = 2; } } // error
    void finalInTwoCatches() { final int x; try {} catch (Error e) { x = 1; } catch (Exception e) { x = 2; } }
    void finalFallsThrough() { final int x; switch (n) { case 1: x = 1; default: x = 2; } } // error
    void finalArrows() { final int x; switch (n) { case 1 -> x = 1; default -> x = 2; } }

    void sum() { int x = 1; IntSupplier s = () -> x; }
    void changedLater() { int x = 1; IntSupplier s = () -> x; x++; } // error
    void changedInside() { int x = 1; Runnable r = () -> x++; } // error
    void assignedOnce() { int x; if (c) x = 1; else x = 2; IntSupplier s = () -> x; }
    void assignedInCatch() { int x; try { x = 1; } catch (Error e) { x = 2; } IntSupplier s = () -> x; } // error
    void assignedInLoop() { int x; do { x = 1; } while (c); IntSupplier s = () -> x; } // error
    void counter() { for (int i = 0; i < 2; i++) new Object() { int f() { return i; } }; } // error
    void element(int[] a) { for (int x : a) { IntSupplier s = () -> x + a[0]++; } }
    void parameter(int x) { x = 1; IntSupplier s = () -> x; } // error
    void ownVariables() { IntSupplier s = () -> { int x = 1; x++; return x; }; }
    void outerLambda() { Runnable r = () -> { int x = 1; x++; IntSupplier s = () -> x; }; } // error
    void receiver(String text) { text = ""; IntSupplier s = text::length; }
    void argument(int x) { x++; new Thread("" + x) {}; }
    void pattern(Object o) { if (o instanceof String s) { s = ""; IntSupplier f = () -> s.length(); } } // error
    void resource(AutoCloseable r) throws Exception { r = null; try (r) {} } // error

    static class Fields {
        static final int S;
        static int early = Fields.S;
        static { S = 1; }
        final int f;
        Fields() { f = 1; n = f; }
        Fields(int a) { this(); n = f; }
        Fields(long a) { this(); f = 1; } // error
        Fields(char a) {} // error
        Fields(byte a) { if (c) return; f = 1; } // error
        Fields(short a) { throw new Error(); }
        Fields(float a) { n = this.f; f = 1; } // error
        Fields(Fields other) { (this).f = other.f + Fields.this.f; }
        Fields(double a) { IntSupplier s = () -> f; f = 1; } // error
        Fields(String a) { new Object() { int g() { return f; } }; IntSupplier s = this::get; f = 1; }
        Fields(int[] a) { try { f = 1; } catch (Error e) { f = 2; } } // error
        Fields(long[] a) { try { return; } finally { f = 1; } }
        int get() { return f + S; }
    }
    static class Unset { final int f; } // error
    static class UnsetStatic { static final int S; } // error
    static class ByInitializer { final int f; { f = 1; } int g = f; ByInitializer() {} }
    static class Twice { final int f; { f = 1; } Twice() { f = 2; } } // error
    static class Early { final int f; int g = f; Early() { f = 1; } } // error
    static class EarlyLambda { final int f; IntSupplier s = () -> f; EarlyLambda() { f = 1; } } // error
    record Compact(int x) { Compact { x = Math.abs(x); if (x > 1) throw new Error(); } }
    record Canonical(int x, int y) { Canonical(int x, int y) { this.x = x; } } // error
    record Delegating(int x) { Delegating() { this(1); n = x; } }
    enum WithField { A(1) {}; final int f; WithField(int f) { this.f = f; } }
}
