// A small classroom program with locks and collections, to time the way from source to verdict.
// racevm run => clean
import java.util.*;
import java.util.concurrent.locks.*;

public class StartUp {
    static class Shop {
        private final Lock lock = new ReentrantLock();
        private final Condition stocked = lock.newCondition();
        private final Deque<String> shelf = new ArrayDeque<>();
        private final Map<String, Integer> sold = new HashMap<>();

        void deliver(String item) {
            lock.lock();
            try {
                shelf.add(item);
                stocked.signal();
            } finally {
                lock.unlock();
            }
        }

        void buy() {
            lock.lock();
            try {
                while (shelf.isEmpty()) stocked.awaitUninterruptibly();
                sold.merge(shelf.remove(), 1, Integer::sum);
            } finally {
                lock.unlock();
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Shop shop = new Shop();
        List<Thread> threads = new ArrayList<>();
        for (String item : List.of("bread", "milk", "tea")) {
            threads.add(new Thread(() -> {
                for (int i = 0; i < 10; i++) shop.deliver(item);
            }));
            threads.add(new Thread(() -> {
                for (int i = 0; i < 10; i++) shop.buy();
            }));
        }
        for (Thread thread : threads) thread.start();
        for (Thread thread : threads) thread.join();
        System.out.println("sold " + shop.sold);
    }
}
