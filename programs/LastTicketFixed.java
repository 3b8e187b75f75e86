// LastTicket, mended: the check and the sale happen under one hold of the lock.
// racevm run => clean
// racevm check --strategy exhaustive => exhausted
public class LastTicketFixed {
    private int tickets = 1;

    synchronized int left() {
        return tickets;
    }

    synchronized void take() {
        tickets--;
    }

    synchronized void buy() {
        if (left() > 0) {
            take();
        }
    }

    public static void main(String[] args) throws InterruptedException {
        LastTicketFixed office = new LastTicketFixed();
        Thread alice = new Thread(() -> office.buy(), "alice");
        Thread bob = new Thread(() -> office.buy(), "bob");
        alice.start();
        bob.start();
        alice.join();
        bob.join();
        System.out.println(office.left() + " left");
    }
}
