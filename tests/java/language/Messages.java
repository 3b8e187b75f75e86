// Patterns in a switch, over messages from another thread.
// racevm run => clean
// oracle: 25
import java.util.concurrent.*;

public class Messages {
    sealed interface Message permits Add, Pair, Stop {}
    record Add(int amount) implements Message {}
    record Pair(Message left, Message right) implements Message {}
    enum Stop implements Message { NOW }

    static int value(Message message) {
        return switch (message) {
            case null -> -1;
            case Add(int amount) when amount > 100 -> 100;
            case Add(var amount) -> amount;
            case Pair(Add(int a), Stop _) -> -a;
            case Pair(var left, var right) -> value(left) + value(right);
            case Stop.NOW -> 0;
        };
    }

    static void main() throws Exception {
        var inbox = new LinkedBlockingQueue<Message>();
        Thread.ofPlatform().start(() -> {
            inbox.add(new Pair(new Add(500), new Pair(new Add(3), Stop.NOW)));
            inbox.add(Stop.NOW);
        });
        for (Message next; (next = inbox.take()) != Stop.NOW; ) System.out.println(value(next));
        System.out.println(value(null));
    }
}
