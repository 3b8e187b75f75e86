// The thread that joins a task may run it itself, and share its thread-local values.
// racevm run => clean
// racevm check --strategy exhaustive => exception java.lang.AssertionError
import java.util.concurrent.*;

public class JoinerRunsFork {
    static final ThreadLocal<String> USER = new ThreadLocal<>();

    public static void main(String[] args) throws Exception {
        USER.set("main");
        String seen = ForkJoinTask.adapt(USER::get).fork().join();
        assert seen == null;
    }
}
