// println calls toString before it takes the stream, so the same two monitors cannot deadlock.
// racevm check --strategy exhaustive => exhausted
public class PrintlnFreesTheStream {
    static class Counter {
        private int count;

        synchronized void increment() {
            System.out.println("now " + ++count);
        }

        @Override
        public synchronized String toString() {
            return "count " + count;
        }
    }

    public static void main(String[] args) {
        Counter counter = new Counter();
        new Thread(counter::increment).start();
        System.out.println(counter);
    }
}
