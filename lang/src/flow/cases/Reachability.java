class Reachability {
    public static void main(String[] args) {}

    static final boolean ALWAYS = 1 < 2;
    enum Side { LEFT, RIGHT }
    boolean c;
    int n;

    int endless() { while (true) {} }
    int constantField() { while (ALWAYS) {} }
    int constantLocal() { final boolean go = true; while (go) {} }
    int variable() { boolean go = true; while (go) {} } // error
    int bareFor() { for (;;) {} }
    int broken() { for (;;) { if (c) break; } } // error
    int innerBreak() { for (;;) { while (c) break; } }
    int switchBreak() { for (;;) { switch (n) { case 1: break; } } }
    int labelledBreak() { out: for (;;) { for (;;) break out; } } // error
    int labelledBlock() { out: { if (c) break out; return 1; } } // error
    int ifTrue() { if (true) return 1; } // error
    int bothBranches() { if (c) return 1; else throw new Error(); }
    int doReturns() { do { return 1; } while (c); }
    int doContinues() { do { if (c) continue; return 1; } while (c); } // error
    int doEndless() { do { continue; } while (true); }
    int each(int[] a) { for (int x : a) return x; } // error
    int locked() { synchronized (this) { return 1; } }
    int withDefault() { switch (n) { case 1: default: return 1; } }
    int withoutDefault(Side s) { switch (s) { case LEFT: case RIGHT: return 1; } } // error
    int emptyLastCase() { switch (n) { default: return 1; case 1: } } // error
    int arrows() { switch (n) { case 1 -> { return 1; } default -> throw new Error(); } }
    int arrowCompletes() { switch (n) { case 1 -> n++; default -> throw new Error(); } } // error
    int catchCompletes() { try { return 1; } catch (Error e) {} } // error
    int finallyReturns() { try { n++; } finally { return 1; } }
    int cancelledBreak() { for (;;) { try { break; } finally { return 1; } } }
    int passingBreak() { for (;;) { try { break; } finally { n++; } } } // error

    void ifFalse() { if (false) n++; if (true) return; n++; }
    void afterReturn() { return; n++; } // error
    void emptyAfterReturn() { return;; } // error
    void afterLoop() { while (true) {} n++; } // error
    void neverEntered() { while (false) { n++; } } // error
    void afterBreak() { switch (n) { case 1: break; n++; } } // error
    void nextCase() { switch (n) { case 1: return; case 2: n++; } }
    void unreachedUpdate() { for (;; n++) { return; } }
    void inLambda() { Runnable r = () -> { return; }; r = () -> { for (;;) {} }; n++; }
    void inAnonymous() { new Object() { int f() {} }; } // error
    void inLocal() { class Local { class Member { int f() {} } } } // error

    int yields() { return switch (n) { case 1: n++; default: yield 1; }; }
    int lastCaseLeaves() { return switch (n) { case 1: yield 1; default: n++; }; } // error
    int ruleLeaves() { return switch (n) { case 1 -> { n++; } default -> 1; }; } // error

    class Throwing { { throw new Error(); } } // error
    class MayThrow { { if (true) throw new Error(); } }
}
