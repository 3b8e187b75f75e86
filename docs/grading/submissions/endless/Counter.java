class Counter {
    private int count;

    synchronized void add() {
        for (long i = 0; i >= 0; i++) {
            System.out.println(i);
        }
    }

    synchronized int get() {
        return count;
    }
}
