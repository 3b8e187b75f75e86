// On one carrier two racing threads pass for one. On several, one thread passes for many.
// racevm run => race ThreadIdentity.shared
// racevm run --carriers 1 --without thread-id => clean
// racevm run --carriers 64 --without thread-id => race ThreadIdentity.shared ThreadIdentity.mainsOwn
public class ThreadIdentity {
    static int shared;
    static int mainsOwn;

    public static void main(String[] args) throws InterruptedException {
        new Thread(() -> shared = 1, "worker").start();
        mainsOwn = 1;
        Thread.sleep(10);
        shared = 2;
        mainsOwn = 2;
    }
}
