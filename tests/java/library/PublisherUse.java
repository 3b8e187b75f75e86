// racevm run => clean
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class PublisherUse {
    /** Its tasks run when the test says so. */
    static final Queue<Runnable> PENDING = new ArrayDeque<>();

    static class Listener implements Flow.Subscriber<Integer> {
        final List<String> heard = new ArrayList<>();
        final long wanted;
        final String failsIn;
        Flow.Subscription subscription;

        Listener(long wanted, String failsIn) {
            this.wanted = wanted;
            this.failsIn = failsIn;
        }

        void hear(String event) {
            heard.add(event);
            if (event.equals(failsIn)) throw new ArithmeticException();
        }

        public void onSubscribe(Flow.Subscription subscription) {
            this.subscription = subscription;
            hear("start");
            if (wanted != 0) subscription.request(wanted);
        }

        public void onNext(Integer item) { hear("" + item); }
        public void onError(Throwable failure) { hear(failure.getClass().getSimpleName()); }
        public void onComplete() { hear("end"); }
    }

    static void settle() {
        while (!PENDING.isEmpty()) PENDING.poll().run();
    }

    static Object attempt(Callable<?> action) {
        try {
            return action.call();
        } catch (Exception e) {
            return e.getClass().getSimpleName();
        }
    }

    static void trial(String name, long wanted, String failsIn, BiFunction<SubmissionPublisher<Integer>, Listener, ?> script) {
        Listener listener = new Listener(wanted, failsIn);
        SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>(PENDING::add, 3, (who, why) -> listener.hear("handled"));
        publisher.subscribe(listener);
        settle();
        Object result = attempt(() -> script.apply(publisher, listener));
        settle();
        System.out.println(name + ": " + result + " " + listener.heard + " " + publisher.getNumberOfSubscribers()
                + publisher.isSubscribed(listener) + publisher.isClosed() + " lag " + publisher.estimateMaximumLag()
                + " demand " + publisher.estimateMinimumDemand());
    }

    static List<Integer> offers(SubmissionPublisher<Integer> publisher, int count) {
        List<Integer> answers = new ArrayList<>();
        for (int i = 1; i <= count; i++) answers.add(publisher.offer(i, null));
        return answers;
    }

    public static void main(String[] args) {
        trial("plenty", 10, "", (p, l) -> offers(p, 2) + " " + p.getMaxBufferCapacity());
        trial("scarce", 1, "", (p, l) -> offers(p, 6));
        trial("closed with a backlog", 1, "", (p, l) -> { offers(p, 2); p.close(); return p.getClosedException(); });
        trial("closed when drained", 5, "", (p, l) -> { offers(p, 2); p.close(); return p.submit(3); });
        trial("failed", 0, "", (p, l) -> { offers(p, 2); p.closeExceptionally(new Error()); p.close(); return p.getClosedException(); });
        trial("bad request", -1, "", (p, l) -> offers(p, 1));
        trial("cancelled", 5, "", (p, l) -> { l.subscription.cancel(); settle(); return offers(p, 1); });
        trial("twice", 5, "", (p, l) -> { p.subscribe(l); return null; });
        trial("start throws", 5, "start", (p, l) -> offers(p, 1));
        trial("item throws", 5, "1", (p, l) -> offers(p, 2));
        trial("end throws", 5, "end", (p, l) -> { p.close(); return null; });
        trial("null", 5, "", (p, l) -> p.submit(null));
        trial("second chance", 0, "", (p, l) -> offers(p, 4) + " " + p.offer(5, (who, item) -> {
            l.subscription.request(2);
            settle();
            return true;
        }));
        trial("timed", 0, "", (p, l) -> offers(p, 4) + " " + p.offer(5, 10, TimeUnit.MILLISECONDS, (who, item) -> true));
        trial("interrupted", 0, "", (p, l) -> {
            offers(p, 4);
            Thread.currentThread().interrupt();
            return p.offer(5, 1, TimeUnit.HOURS, null) + " " + Thread.interrupted();
        });
        trial("late", 0, "", (p, l) -> {
            Listener late = new Listener(1, "");
            p.closeExceptionally(new Error());
            p.subscribe(late);
            settle();
            return late.heard;
        });
        trial("consumer throws", 5, "", (p, l) -> {
            CompletableFuture<Void> done = p.consume(item -> System.out.print(1 / (item - 1)));
            offers(p, 2);
            settle();
            return done.isCompletedExceptionally();
        });
        SubmissionPublisher<Integer> refused = new SubmissionPublisher<>(task -> { throw new RejectedExecutionException(); }, 1);
        System.out.println(attempt(() -> refused.consume(item -> {})) + " " + refused.hasSubscribers());
    }
}
