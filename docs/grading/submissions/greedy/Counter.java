class Counter {
    private int count;

    synchronized void add() {
        Object[] hoard = null;
        while (true) {
            hoard = new Object[] {hoard, new long[100_000]};
        }
    }

    synchronized int get() {
        return count;
    }
}
