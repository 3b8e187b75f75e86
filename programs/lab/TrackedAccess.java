// Two threads share nothing but the allocator, whose own accesses look like a race.
// racevm run => clean
// racevm run --without tracked-access => race *
public class TrackedAccess {
    public static void main(String[] args) throws InterruptedException {
        Runnable allocate = () -> new Object();
        Thread left = new Thread(allocate, "left"), right = new Thread(allocate, "right");
        left.start();
        right.start();
        left.join();
        right.join();
    }
}
