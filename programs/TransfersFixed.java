// Transfers, mended: every transfer locks the account with the lower number first.
// racevm run => clean
public class TransfersFixed {
    static class Account {
        final int number;
        int balance = 100;

        Account(int number) {
            this.number = number;
        }
    }

    static void transfer(Account from, Account to, int amount) {
        Account first = from.number < to.number ? from : to;
        Account second = first == from ? to : from;
        synchronized (first) {
            askTheBank();
            synchronized (second) {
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
        Account a = new Account(1);
        Account b = new Account(2);
        Thread alice = new Thread(() -> transfer(a, b, 10), "alice");
        Thread bob = new Thread(() -> transfer(b, a, 20), "bob");
        alice.start();
        bob.start();
        alice.join();
        bob.join();
        System.out.println(a.balance + " and " + b.balance);
    }
}
