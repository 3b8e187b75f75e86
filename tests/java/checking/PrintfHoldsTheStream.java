// printf holds the stream while it calls toString, and the other thread takes the two monitors the other way round.
// racevm check => deadlock
// racevm check --strategy exhaustive => deadlock
public class PrintfHoldsTheStream {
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
        System.out.printf("%s%n", counter);
    }
}
