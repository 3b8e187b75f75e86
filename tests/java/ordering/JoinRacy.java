// Joining one thread says nothing about another.
// racevm run => race JoinRacy.data
public class JoinRacy {
    static int data;

    public static void main(String[] args) throws InterruptedException {
        Thread writer = new Thread(() -> data = 1); // <- race
        Thread idler = new Thread(() -> pause(10));
        writer.start();
        idler.start();
        idler.join();
        System.out.println(data); // <- race
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
