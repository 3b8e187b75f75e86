import org.junit.jupiter.api.function.Executable;

/** Tests of assertions, which do not rest on those assertions. */
final class Expect {
    static void fails(String message, Executable assertion) throws Throwable {
        String found = String.valueOf(failure(assertion).getMessage()).strip().replaceAll("\\s+", " ");
        if (!found.equals(message)) throw new IllegalStateException("the message is: " + found);
    }

    static void fail(Executable... assertions) throws Throwable {
        for (Executable assertion : assertions) failure(assertion);
    }

    private static AssertionError failure(Executable assertion) throws Throwable {
        try {
            assertion.execute();
        } catch (AssertionError failure) {
            return failure;
        }
        throw new IllegalStateException("the assertion holds");
    }
}
