// What comes before a start is ordered before the thread, and before those that it starts.
// racevm run => clean
public class StartClean {
    static int data;

    public static void main(String[] args) {
        Thread grandchild = new Thread(() -> System.out.println(data));
        Thread child = new Thread(grandchild::start);
        data = 1;
        child.start();
    }
}
