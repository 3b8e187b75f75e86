import java.util.concurrent.Callable;

class Exceptions {
    public static void main(String[] args) {}

    static class A extends Exception {}
    static class SubA extends A {}
    static class B extends Exception {}
    static class Closing implements AutoCloseable { public void close() throws B {} }
    static class Quiet extends Closing { public void close() {} }
    static class Risky { Risky() throws A {} }
    interface Task<E extends Exception> { void run() throws E; }
    static int a() throws A { return 1; }
    static void both() throws A, B {}
    static <E extends Exception> void perform(Task<E> task) throws E { task.run(); }

    void undeclared() { a(); } // error
    void declared() throws Exception { both(); }
    void tooNarrow() throws SubA { a(); } // error
    void thrown() { throw new B(); } // error
    void unchecked() { if (true) throw new Error(); throw null; }
    void created() { new Risky(); } // error
    void caught() { try { a(); } catch (A e) {} }
    void partlyCaught() { try { both(); } catch (A e) {} } // error
    void narrowCatch() throws A { try { a(); } catch (SubA e) {} }
    void inCatch() { try { a(); } catch (A e) { a(); } } // error
    void inFinally() { try { a(); } catch (A e) {} finally { a(); } } // error
    void cancelled() { try { a(); } finally { return; } }
    void inSwitch(int n) { n = switch (n) { default -> a(); }; } // error

    void neverThrown() { try {} catch (A e) {} } // error
    void caughtInside() { try { try { a(); } catch (A e) {} } catch (A e) {} } // error
    void alwaysAllowed() { try {} catch (RuntimeException e) {} catch (Exception e) {} catch (Throwable e) {} }
    void caughtBefore() { try { a(); } catch (A e) {} catch (SubA e) {} } // error
    void onlyInLambda() { try { Callable<Integer> c = () -> a(); } catch (A e) {} } // error

    void rethrow() throws A, B { try { both(); } catch (Exception e) { throw e; } }
    void rethrowNothing() { try {} catch (Throwable e) { throw (e); } }
    void rethrowRest() throws B { try { both(); } catch (A e) {} catch (Exception e) { throw e; } }
    void rethrowMulti() throws A, B { try { both(); } catch (A | B e) { throw e; } }
    void rethrowChanged() throws A { try { a(); } catch (Exception e) { e = null; throw e; } } // error

    void closes() { try (Closing c = new Closing()) {} } // error
    void closesCaught() { try (Closing c = new Closing()) {} catch (B e) {} }
    void closesQuietly() { try (Quiet q = new Quiet()) {} }

    void lambda() throws A { Runnable r = () -> a(); } // error
    void generic() { Task<A> t = () -> a(); perform(() -> {}); }
    void inferred() throws A { perform(() -> a()); }
    void inferredUndeclared() { perform(Exceptions::a); } // error

    void anonymous() throws A { new Object() { int x = a(); }; new Risky() {}; }
    void anonymousCaught() { try { new Object() { { a(); } }; } catch (A e) {} }
    void anonymousUndeclared() { new Object() { int x = a(); }; } // error
    void anonymousMethod() throws A { new Object() { void f() { a(); } }; } // error

    static class Static { static int x = a(); } // error
    static class Instance { int x = a(); Instance() throws A {} Instance(int n) throws Exception { this(); } }
    static class NotEveryConstructor { int x = a(); NotEveryConstructor() throws A {} NotEveryConstructor(int n) {} } // error
    static class Default extends Risky {} // error
    static class Implied extends Risky { Implied() {} } // error
}
