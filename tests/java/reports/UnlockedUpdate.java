// Two threads update a field without any lock.
// racevm run => race UnlockedUpdate.total
public class UnlockedUpdate {
    long total;

    void add(int amount) {
        total = total + amount;
    }

    public static void main(String[] args) {
        UnlockedUpdate sum = new UnlockedUpdate();
        new Thread(() -> sum.add(1)).start();
        pause(10);
        new Thread(() -> sum.add(2)).start();
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
