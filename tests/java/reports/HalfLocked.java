// One thread holds a lock and the other none.
// racevm run => race HalfLocked.Account.balance
public class HalfLocked {
    static class Account {
        private int balance;

        synchronized void deposit(int amount) {
            balance += amount;
        }

        int balance() {
            return balance;
        }
    }

    public static void main(String[] args) {
        Account account = new Account();
        new Thread(() -> account.deposit(10)).start();
        pause(10);
        new Thread(() -> account.balance()).start();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
