// A bit of everything, for tables: locks, read-shared data, garbage, and races on shelves' audit marks.
// racevm run => race Warehouse.Shelf.audited
import java.util.Random;

public class Warehouse {
    static class Shelf {
        int stock;
        Order lastOrder;
        boolean audited;
    }

    static class Order {
        int quantity;
        int price;
    }

    static final Shelf[] shelves = new Shelf[500];
    static final int[] prices = new int[shelves.length];

    static void work(Random random) {
        for (int i = 0; i < 20_000; i++) {
            int item = random.nextInt(shelves.length);
            Order order = new Order();
            order.quantity = 1 + random.nextInt(5);
            order.price = order.quantity * prices[item];
            Shelf shelf = shelves[item];
            if (i % 200 == 199) {
                synchronized (shelf) {
                    shelf.stock -= order.quantity;
                    shelf.lastOrder = order;
                }
            }
            if (i % 100 == 0) shelf.audited = true; // <- race
        }
    }

    public static void main(String[] args) throws InterruptedException {
        for (int item = 0; item < shelves.length; item++) {
            shelves[item] = new Shelf();
            prices[item] = item % 17;
        }
        Thread[] clerks = new Thread[4];
        for (int i = 0; i < clerks.length; i++) {
            Random random = new Random(i);
            clerks[i] = new Thread(() -> work(random), "clerk-" + i);
            clerks[i].start();
        }
        for (Thread clerk : clerks) clerk.join();
        for (Shelf shelf : shelves) shelf.stock = 0;
    }
}
