// Nothing can end a loop.
// racevm run => limit; warns no-progress
public class EndlessSpin {
    static volatile boolean done;

    public static void main(String[] args) {
        while (!done) {}
    }
}
