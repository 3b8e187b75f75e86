// What comes after a start is not ordered before the thread.
// racevm run => race StartRacy.data
public class StartRacy {
    static int data;

    public static void main(String[] args) {
        Thread child = new Thread(() -> System.out.println(data)); // <- race
        child.start();
        data = 1; // <- race
    }
}
