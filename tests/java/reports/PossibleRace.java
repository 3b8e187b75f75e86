// An imprecise detector does not claim more than it knows.
// racevm run --detector eraser => race PossibleRace.data
public class PossibleRace {
    static int data;

    public static void main(String[] args) throws InterruptedException {
        for (int i = 0; i < 2; i++) {
            Thread thread = new Thread(() -> data++);
            thread.start();
            thread.join();
        }
    }
}
