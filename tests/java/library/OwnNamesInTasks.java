// Names that later versions of Java gave to Future keep the meaning that they have in Java 17.
// racevm run => clean
import java.util.concurrent.*;

public class OwnNamesInTasks {
    enum State { FRESH }

    static class Task extends RecursiveTask<State> {
        private int state() { return 3; }

        String resultNow(int unused) { return "mine"; }

        @Override
        protected State compute() { return state() == 3 ? State.FRESH : null; }
    }

    public static void main(String[] args) {
        Task task = new Task();
        assert task.invoke() == State.FRESH && task.state() == 3 && task.resultNow(0).equals("mine");
    }
}
