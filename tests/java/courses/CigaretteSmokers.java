// The cigarette smokers, with enums, EnumSet and EnumMap under one monitor.
// racevm run => clean
import java.util.*;

public class CigaretteSmokers {
    enum Ingredient {
        TOBACCO("leaf") {
            @Override String verb() { return "stuffs"; }
        },
        PAPER("sheet"),
        MATCHES("box") {
            @Override String verb() { return "lights"; }
        };

        final String unit;

        Ingredient(String unit) { this.unit = unit; }

        String verb() { return "rolls"; }
    }

    static final class Table {
        private final EnumSet<Ingredient> items = EnumSet.noneOf(Ingredient.class);
        private final Map<Ingredient, Integer> smoked = new EnumMap<>(Ingredient.class);
        private boolean closed;

        synchronized void place(Set<Ingredient> offer) throws InterruptedException {
            while (!items.isEmpty()) wait();
            items.addAll(offer);
            System.out.println("Agent places " + items);
            notifyAll();
        }

        synchronized boolean smoke(Ingredient own) throws InterruptedException {
            while (!closed && (items.isEmpty() || items.contains(own))) wait();
            if (closed) return false;
            System.out.println("  " + own.name().toLowerCase() + " smoker " + own.verb() + " with a " + own.unit);
            smoked.merge(own, 1, Integer::sum);
            items.clear();
            notifyAll();
            return true;
        }

        synchronized void close() throws InterruptedException {
            while (items.size() > 0) wait();
            closed = true;
            notifyAll();
        }
    }

    public static void main(String[] args) throws Exception {
        Table table = new Table();
        List<Thread> smokers = new LinkedList<>();
        for (Ingredient own : Ingredient.values()) {
            smokers.add(new Thread(() -> {
                try {
                    while (table.smoke(own)) Thread.sleep(1);
                } catch (InterruptedException e) {
                    System.err.println(e.getMessage());
                }
            }));
        }
        smokers.forEach(Thread::start);
        Random dice = new Random(2024);
        List<Ingredient> stock = Arrays.asList(Ingredient.values());
        for (int round = 0; round < 8; round++) {
            Collections.shuffle(stock, dice);
            table.place(EnumSet.complementOf(EnumSet.of(stock.get(0))));
        }
        table.close();
        for (Thread s : smokers) s.join();
        for (Map.Entry<Ingredient, Integer> e : table.smoked.entrySet()) {
            switch (e.getKey()) {
                case TOBACCO:
                case PAPER:
                    System.out.print("dry goods, ");
                    break;
                default:
                    System.out.print("fire, ");
            }
            System.out.println(e.getKey() + ": " + "*".repeat(e.getValue()));
        }
    }
}
