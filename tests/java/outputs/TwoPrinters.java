// Two threads with two lines each: the six ways to merge them.
// racevm check --strategy exhaustive --outputs => exhausted
// outputs: a b c d | a c b d | a c d b | c a b d | c a d b | c d a b
public class TwoPrinters {
    public static void main(String[] args) {
        new Thread(() -> { System.out.println("a"); System.out.println("b"); }).start();
        new Thread(() -> { System.out.println("c"); System.out.println("d"); }).start();
    }
}
