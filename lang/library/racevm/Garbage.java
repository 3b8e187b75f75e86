package racevm;

/** The collection that a program asks for. */
@Untracked
public final class Garbage {
    /** Set by the first weak reference, so that programs without any do not load their code. */
    public static Runnable weakCollector;

    private Garbage() {}

    public static void collect() {
        if (weakCollector == null) {
            Vm.collectGarbage();
        } else {
            Vm.switchPoint();
            weakCollector.run();
        }
    }
}
