// Each switch names a value that it has no case for.
// oracle: 25
public class IncompleteSwitch {
    sealed interface Message permits Add, Pair, Stop {}
    record Add(int amount) implements Message {}
    record Pair(Message left, Message right) implements Message {}
    enum Stop implements Message { NOW, LATER }

    static sealed class Open {}
    static final class Only extends Open {}

    static void check(Message message, Pair pair, Object object, Stop stop, Open open) {
        switch (message) {
            case Add add when add.amount() > 0 -> {}
            case Pair _, Stop _ -> {}
        }
        switch (message) {
            case Add _, Pair _ -> {}
            case Stop.NOW -> {}
        }
        int size = switch (pair) {
            case Pair(Add _, _), Pair(Stop _, _) -> 1;
            case Pair(_, Add _), Pair(_, Pair _) -> 2;
        };
        switch (object) {
            case String text -> {}
        }
        switch (stop) {
            case null -> {}
            case NOW -> {}
        }
        switch (open) {
            case Only only -> {}
        }
    }

    public static void main(String[] args) {}
}
