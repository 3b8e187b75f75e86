// A private `main` cannot start a program, so the other one does.
// racevm run => clean
// oracle: 25
public class PrivateMainIsSkipped {
    private static void main(String[] args) {
        IO.println("private");
    }

    synchronized void main() {
        IO.println(Thread.holdsLock(this));
    }
}
