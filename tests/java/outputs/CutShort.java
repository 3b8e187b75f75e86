// A daemon gets as far as it can before the program ends.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: m | am | ma | abm | amb | mab
public class CutShort {
    public static void main(String[] args) {
        Thread daemon = new Thread(() -> { System.out.print("a"); System.out.print("b"); });
        daemon.setDaemon(true);
        daemon.start();
        System.out.print("m");
    }
}
