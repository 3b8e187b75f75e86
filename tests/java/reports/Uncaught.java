// A failed assertion ends the main thread.
// racevm run => exception java.lang.AssertionError
public class Uncaught {
    static void check(int total) {
        assert total == 2 : "the total is " + total;
    }

    public static void main(String[] args) {
        check(1);
    }
}
