// Both threads hold the stream in toString, but printing must not hide a race.
// racevm run => race PrintfOrdersNothing.shown
public class PrintfOrdersNothing {
    static int shown;

    @Override
    public String toString() {
        return "shown " + ++shown; // <- race
    }

    public static void main(String[] args) {
        Runnable show = () -> System.out.printf("%s%n", new PrintfOrdersNothing());
        new Thread(show).start();
        show.run();
    }
}
