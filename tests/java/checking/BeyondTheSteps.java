// Java could clear the reference, and the child could read its name at any moment.
// racevm check --strategy exhaustive => unproved weak-references thread-names
import java.lang.ref.WeakReference;

public class BeyondTheSteps {
    public static void main(String[] args) {
        WeakReference<int[]> weak = new WeakReference<>(new int[1]);
        Thread child = new Thread(() -> System.out.println(Thread.currentThread().getName() + weak.get().length));
        child.start();
        child.setName("child");
    }
}
