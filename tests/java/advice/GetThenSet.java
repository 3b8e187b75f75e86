// An update through a getter and a setter.
// racevm check => race GetThenSet.balance
// says: one update is lost
public class GetThenSet {
    static int balance;

    static int get() { return balance; }
    static void set(int value) { balance = value; }
    static void deposit() { set(get() + 1); }

    public static void main(String[] args) {
        new Thread(() -> deposit()).start();
        deposit();
    }
}
