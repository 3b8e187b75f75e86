class Counter {
    private int count;

    void add() {
        count++;
    }

    int get() {
        return count;
    }
}
