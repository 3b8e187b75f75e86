// The sleeping barber with three semaphores and a queue of customers.
// racevm run => clean
import java.util.*;
import java.util.concurrent.*;

public class SleepingBarber extends Thread {
    public static Semaphore customers = new Semaphore(0);
    public static Semaphore accessSeats = new Semaphore(1, true);
    public static final int CHAIRS = 3;
    static Queue<Customer> waitingRoom = new LinkedList<Customer>();
    static Random random = new Random(System.currentTimeMillis());
    double till;

    class Customer extends Thread {
        int iD;
        boolean notCut = true;
        String style;
        Semaphore done = new Semaphore(0);

        public Customer(int i) {
            super("Customer-" + i);
            iD = i;
        }

        public void run() {
            while (notCut) {
                try {
                    accessSeats.acquire();
                    if (waitingRoom.size() < CHAIRS) {
                        waitingRoom.offer(this);
                        customers.release();
                        accessSeats.release();
                        done.acquire();
                        notCut = false;
                    } else {
                        accessSeats.release();
                        sleep(random.nextInt(4) + 1);
                    }
                } catch (InterruptedException ex) {
                    ex.printStackTrace();
                }
            }
        }
    }

    class Barber extends Thread {
        public void run() {
            try {
                while (!isInterrupted()) {
                    customers.acquire();
                    accessSeats.acquireUninterruptibly();
                    Customer next = waitingRoom.poll();
                    accessSeats.release();
                    TimeUnit.MILLISECONDS.sleep(2);
                    next.style = next.iD % 2 == 0 ? "trim" : "shave";
                    SleepingBarber.this.till += next.style.equals("trim") ? 12.5 : 7.25f;
                    next.done.release();
                }
            } catch (InterruptedException closingTime) {
                Thread.currentThread().interrupt();
            }
        }
    }

    public void run() {
        Barber barber = new Barber();
        barber.start();
        List<Customer> all = new ArrayList<>();
        for (int i = 1; i < 9; i++) {
            Customer c = new Customer(i);
            all.add(c);
            c.start();
        }
        try {
            for (Iterator<Customer> it = all.iterator(); it.hasNext();) {
                Customer c = it.next();
                c.join();
                System.out.format("%-12s got a %s%n", c.getName(), c.style);
            }
            barber.interrupt();
            barber.join();
        } catch (InterruptedException e) {
            throw new RuntimeException(e);
        }
        System.out.printf("Till: $%.2f\n", till);
    }

    public static void main(String[] args) {
        new SleepingBarber().start();
    }
}
