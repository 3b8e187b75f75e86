// A pending interrupt ends the next blocking call at once, which clears the flag.
// racevm run => clean
public class InterruptFlag {
    public static void main(String[] args) {
        Thread self = Thread.currentThread();
        self.interrupt();
        System.out.println(self.isInterrupted() + " " + Thread.interrupted() + " " + Thread.interrupted());
        try {
            self.interrupt();
            Thread.sleep(60_000);
        } catch (InterruptedException e) {
            System.out.println(e.getMessage() + " " + self.isInterrupted());
        }
        synchronized (args) {
            try {
                self.interrupt();
                args.wait();
            } catch (InterruptedException e) {
                System.out.println("wait " + Thread.holdsLock(args) + " " + self.isInterrupted());
            }
        }
        try {
            self.interrupt();
            self.join();
        } catch (InterruptedException e) {
            System.out.println("join " + self.isInterrupted());
        }
    }
}
