// A compact source file of Java 25.
// racevm run => race Compact.count
// oracle: 25
int count;

void main() throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    for (var _ : List.of(1, 2)) threads.add(Thread.ofVirtual().start(() -> count++)); // <- race
    for (Thread thread : threads) thread.join();
    IO.println("done");
}
