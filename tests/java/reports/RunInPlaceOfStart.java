// racevm run => clean; warns never-started
public class RunInPlaceOfStart extends Thread {
    static int visits;

    @Override
    public void run() {
        visits++;
    }

    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) {
            new RunInPlaceOfStart().run();
        }
    }
}
