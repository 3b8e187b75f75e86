// Two transfers in opposite directions lock the same two accounts in opposite orders.
// racevm run => deadlock
public class Transfers {
    static class Account {
        int balance = 100;
    }

    static void transfer(Account from, Account to, int amount) {
        synchronized (from) {
            askTheBank();
            synchronized (to) {
                from.balance -= amount;
                to.balance += amount;
            }
        }
    }

    static void askTheBank() {
        try {
            Thread.sleep(10);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Account a = new Account();
        Account b = new Account();
        Thread alice = new Thread(() -> transfer(a, b, 10), "alice");
        Thread bob = new Thread(() -> transfer(b, a, 20), "bob");
        alice.start();
        bob.start();
        alice.join();
        bob.join();
        System.out.println(a.balance + " and " + b.balance);
    }
}
