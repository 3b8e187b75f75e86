class Counter {
    private volatile int count;

    void add() {
        count++;
    }

    int get() {
        return count;
    }
}
