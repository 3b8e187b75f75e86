// racevm check --strategy exhaustive => exception java.lang.AssertionError
public class InternedByAnotherThread {
    public static void main(String[] args) {
        new Thread(() -> new StringBuilder("ab").reverse().toString().intern()).start();
        String mine = new StringBuilder("ab").reverse().toString();
        assert mine.intern() == mine;
    }
}
