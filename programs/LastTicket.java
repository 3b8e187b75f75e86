// Every access holds the lock, so there is no data race. The last ticket can still be sold twice.
// racevm check --schedules 100 => clean; warns atomicity
public class LastTicket {
    private int tickets = 1;

    synchronized int left() {
        return tickets;
    }

    synchronized void take() {
        tickets--;
    }

    void buy() {
        if (left() > 0) {
            take();
        }
    }

    public static void main(String[] args) throws InterruptedException {
        LastTicket office = new LastTicket();
        Thread alice = new Thread(() -> office.buy(), "alice");
        Thread bob = new Thread(() -> office.buy(), "bob");
        alice.start();
        bob.start();
        alice.join();
        bob.join();
        System.out.println(office.left() + " left");
    }
}
