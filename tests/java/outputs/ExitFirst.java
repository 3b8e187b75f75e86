// System.exit may come before anything is printed.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs:  | a | ab
public class ExitFirst {
    public static void main(String[] args) {
        new Thread(() -> { System.out.print("a"); System.out.print("b"); }).start();
        System.exit(0);
    }
}
