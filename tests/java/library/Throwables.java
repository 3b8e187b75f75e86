// Stack traces with causes and suppressed exceptions.
// racevm run => clean
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.concurrent.Callable;

public class Throwables {
    public static void main(String[] args) throws Exception {
        try {
            wrap();
        } catch (IllegalStateException failure) {
            failure.printStackTrace(System.out);
            StringWriter text = new StringWriter();
            failure.getCause().printStackTrace(new PrintWriter(text));
            show(text, failure.getStackTrace()[0].getMethodName(), failure.getCause().getSuppressed().length);
            attempt(() -> failure.initCause(null));
        }
        Exception first = new Exception("first");
        first.initCause(new Exception("second", first));
        first.printStackTrace(System.out);
        show(new RuntimeException(first).getMessage(), new Error(), new AssertionError(1.5), new ArrayIndexOutOfBoundsException(3));
        show(new Exception("quiet", null, false, false) {}.getStackTrace().length);
    }

    static void wrap() {
        try (AutoCloseable resource = new Faulty()) {
            throw new IOException("inner");
        } catch (Exception cause) {
            throw new IllegalStateException("outer", cause);
        }
    }

    static class Faulty implements AutoCloseable {
        @Override
        public void close() {
            throw new UnsupportedOperationException();
        }
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception failure) {
            System.out.println(failure);
        }
    }
}
