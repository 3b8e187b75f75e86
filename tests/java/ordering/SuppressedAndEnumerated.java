// addSuppressed is thread-safe and publishes the exception. enumerate writes the caller's array, in the open.
// racevm check --strategy exhaustive -- suppressed => exhausted
// racevm run -- enumerated => race Thread[]
// no oracle: it takes an argument
public class SuppressedAndEnumerated {
    static class Failure extends Exception {
        int code;
    }

    public static void main(String[] args) {
        Exception all = new Exception();
        Failure failure = new Failure();
        Thread[] threads = new Thread[4];
        new Thread(() -> {
            failure.code = 1;
            all.addSuppressed(failure);
            threads[0] = null;
        }).start();
        if (args[0].equals("enumerated")) Thread.enumerate(threads);
        for (Throwable each : all.getSuppressed()) assert ((Failure) each).code == 1;
    }
}
