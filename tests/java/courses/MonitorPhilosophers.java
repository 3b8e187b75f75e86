// Dining philosophers with a monitor and one condition per seat, as in operating systems courses.
// racevm run => clean
package os.monitors;

import java.util.concurrent.locks.*;

interface DiningServer {
    public void takeForks(int seat) throws InterruptedException;

    public void returnForks(int seat);
}

class DiningServerImpl implements DiningServer {
    enum State { THINKING, HUNGRY, EATING }

    private State state[];
    private Condition[] self;
    private Lock key = new ReentrantLock();
    private final int n;

    public DiningServerImpl(int n) {
        this.n = n;
        state = new State[n];
        self = new Condition[n];
        for (int i = 0; i < n; i++) {
            state[i] = State.THINKING;
            self[i] = key.newCondition();
        }
    }

    public void takeForks(int seat) throws InterruptedException {
        key.lock();
        try {
            state[seat] = State.HUNGRY;
            test(seat);
            while (state[seat] != State.EATING)
                self[seat].await();
        } finally {
            key.unlock();
        }
    }

    public void returnForks(int seat) {
        key.lock();
        try {
            state[seat] = State.THINKING;
            test((seat + n - 1) % n);
            test((seat + 1) % n);
        } finally {
            key.unlock();
        }
    }

    private void test(int i) {
        if (state[(i + n - 1) % n] != State.EATING && state[i] == State.HUNGRY && state[(i + 1) % n] != State.EATING) {
            state[i] = State.EATING;
            self[i].signal();
        }
    }
}

public class MonitorPhilosophers {
    static final String NAMES[] = {"Plato", "Hume", "Kant", "Arendt", "Laozi"};
    static int[] forkUses = new int[NAMES.length];

    public static void main(String args[]) throws InterruptedException {
        final DiningServer server = new DiningServerImpl(NAMES.length);
        Thread[] table = new Thread[NAMES.length];
        for (int i = 0; i < table.length; i++) {
            final int seat = i;
            table[i] = new Thread(new Runnable() {
                public void run() {
                    try {
                        for (int meal = 0; meal <= seat + 2; ++meal) {
                            Thread.sleep((long) (Math.random() * 5));
                            server.takeForks(seat);
                            forkUses[seat]++;
                            forkUses[(seat + 1) % forkUses.length]++;
                            server.returnForks(seat);
                        }
                    } catch (InterruptedException ie) { }
                }
            }, NAMES[i]);
            table[i].start();
        }
        for (Thread t : table) {
            t.join();
            System.out.println(t.getName() + " is " + t.getState());
        }
        System.out.println(java.util.Arrays.toString(forkUses));
    }
}
