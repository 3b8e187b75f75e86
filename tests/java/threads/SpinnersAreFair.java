// A thread that spins cannot keep the others from running.
// racevm run => clean
public class SpinnersAreFair {
    static volatile int turn;

    static void play(int parity) {
        for (int next = parity; next < 20; next += 2) {
            while (turn != next) {}
            turn = next + 1;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread odd = new Thread(() -> play(1));
        odd.start();
        play(0);
        odd.join();
        System.out.println(turn);
    }
}
