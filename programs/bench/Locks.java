// Transfers between accounts under two monitors, with a counter under a ReentrantLock.
// racevm run -- 1 => clean
import java.util.concurrent.locks.ReentrantLock;

public class Locks {
    static class Account {
        long balance = 1000;

        synchronized long balance() {
            return balance;
        }
    }

    static final ReentrantLock auditLock = new ReentrantLock();
    static long audits;

    static void transfer(Account lower, Account higher, int amount) {
        synchronized (lower) {
            synchronized (higher) {
                lower.balance -= amount;
                higher.balance += amount;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        int transfers = 8 * Bench.scaled(125_000, args);
        Account[] accounts = new Account[64];
        for (int i = 0; i < accounts.length; i++) accounts[i] = new Account();
        Bench.inParallel(id -> {
            int seed = id + 1;
            for (int i = 0; i < transfers; i++) {
                seed = seed * 1103515245 + 12345;
                int first = seed >>> 8 & 31, second = 32 + (seed >>> 16 & 31);
                transfer(accounts[first], accounts[second], (seed >>> 24) - 128);
                if (i % 8 == 0) {
                    auditLock.lock();
                    try {
                        audits++;
                    } finally {
                        auditLock.unlock();
                    }
                }
            }
        });
        long total = 0;
        for (Account account : accounts) total += account.balance();
        Bench.check(total == 64_000 && audits == Bench.THREADS * (transfers / 8L), accounts[0].balance());
    }
}
