// Asynchronous price quotes composed with CompletableFuture, with failures and a timeout.
// racevm run => clean
import static java.util.concurrent.CompletableFuture.supplyAsync;

import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;

public class TravelQuotes {
    record Quote(String shop, double price) {
        Quote discounted(int percent) { return new Quote(shop, price * (100 - percent) / 100); }
    }

    static final Map<String, Integer> DISCOUNTS = Map.of("Albatross", 10, "Bluebird", 0, "Condor", 25);

    static final ExecutorService IO = Executors.newFixedThreadPool(4, new ThreadFactory() {
        private final AtomicInteger n = new AtomicInteger(1);

        @Override
        public Thread newThread(Runnable r) {
            Thread t = new Thread(r, "io-" + n.getAndIncrement());
            t.setDaemon(true);
            return t;
        }
    });

    static void delay(Duration d) {
        try {
            Thread.sleep(d.toMillis());
        } catch (InterruptedException e) {
            throw new CompletionException(e);
        }
    }

    static Quote ask(String shop) {
        delay(Duration.ofMillis(shop.length()));
        if (!DISCOUNTS.containsKey(shop)) throw new NoSuchElementException(shop + " does not fly");
        return new Quote(shop, shop.charAt(0) * 2.5 + shop.length());
    }

    static CompletableFuture<Quote> withDiscount(Quote q) {
        return supplyAsync(() -> q.discounted(DISCOUNTS.get(q.shop())), IO);
    }

    static <T> CompletableFuture<List<T>> sequence(List<CompletableFuture<T>> futures) {
        return CompletableFuture.allOf(futures.toArray(new CompletableFuture<?>[0])).thenApply(ignored -> {
            List<T> all = new ArrayList<>();
            futures.forEach(f -> all.add(f.join()));
            return all;
        });
    }

    public static void main(String[] args) throws Exception {
        CompletableFuture<Double> rate = supplyAsync(() -> 0.9);
        List<CompletableFuture<Quote>> quotes = new ArrayList<>();
        for (String shop : List.of("Albatross", "Bluebird", "Condor", "Dodo")) {
            quotes.add(supplyAsync(() -> ask(shop), IO)
                .thenCompose(TravelQuotes::withDiscount)
                .thenCombine(rate, (q, r) -> new Quote(q.shop(), Math.round(q.price() * r * 100) / 100.0))
                .exceptionally(e -> new Quote(e.getCause().getMessage(), Double.NaN)));
        }
        sequence(quotes)
            .thenApply(all -> {
                all.forEach(System.out::println);
                all.removeIf(q -> Double.isNaN(q.price()));
                return Collections.min(all, Comparator.comparingDouble(Quote::price));
            })
            .thenAcceptAsync(best -> System.out.printf("best: %s at %8.2f%n", best.shop(), best.price()))
            .thenRun(() -> System.out.println("booked"))
            .get();

        String hotel = new CompletableFuture<String>()
            .orTimeout(20, TimeUnit.MILLISECONDS)
            .handle((name, error) -> error == null ? name : error.getClass().getSimpleName())
            .join();
        System.out.println("hotel: " + hotel);

        CompletionService<Quote> service = new ExecutorCompletionService<>(IO);
        for (String shop : DISCOUNTS.keySet()) service.submit(() -> ask(shop));
        SortedSet<String> answered = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < DISCOUNTS.size(); i++) answered.add(service.take().get().shop());
        System.out.println(String.join(" < ", answered));
        IO.shutdownNow();
    }
}
