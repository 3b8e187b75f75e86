package racevm;

/** The exceptions that the virtual machine raises. It calls these methods, and each one throws. */
@Untracked
final class Faults {
    private Faults() {}

    static void nullPointer(String message) {
        throw new NullPointerException(message);
    }

    static void arithmetic(String message) {
        throw new ArithmeticException(message);
    }

    static void indexOutOfBounds(String message) {
        throw new ArrayIndexOutOfBoundsException(message);
    }

    static void negativeArraySize(String message) {
        throw new NegativeArraySizeException(message);
    }

    static void classCast(String message) {
        throw new ClassCastException(message);
    }

    static void arrayStore(String message) {
        throw new ArrayStoreException(message);
    }

    static void illegalMonitorState(String message) {
        throw new IllegalMonitorStateException(message);
    }

    static void interrupted(String message) throws InterruptedException {
        throw new InterruptedException(message);
    }

    static void stackOverflow(String message) {
        throw new StackOverflowError(message);
    }

    static void outOfMemory(String message) {
        throw new OutOfMemoryError(message);
    }

    static void dataRace(String message) {
        throw new DataRaceException(message);
    }

    static void noClassDefFound(String message) {
        throw new NoClassDefFoundError(message);
    }

    static void abstractMethod(String message) {
        throw new AbstractMethodError(message);
    }

    static void initializerFailed(int classId, Throwable failure) throws Throwable {
        Vm.initialized(classId, false);
        throw failure instanceof Error ? failure : new ExceptionInInitializerError(failure);
    }

    static void threadDeath(String message) {
        throw new ThreadDeath();
    }
}
