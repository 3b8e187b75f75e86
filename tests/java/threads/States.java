// A thread passes through every state.
// racevm run => clean
public class States {
    static final Object lock = new Object();

    static void await(Thread thread, Thread.State state) {
        while (thread.getState() != state) {
            pause(1);
        }
        System.out.println(state);
    }

    public static void main(String[] args) {
        Thread thread = new Thread(() -> {
            synchronized (lock) {
                try {
                    lock.wait();
                    Thread.sleep(60_000);
                } catch (InterruptedException expected) {
                }
            }
        });
        await(thread, Thread.State.NEW);
        synchronized (lock) {
            thread.start();
            await(thread, Thread.State.BLOCKED);
        }
        await(thread, Thread.State.WAITING);
        synchronized (lock) {
            lock.notify();
        }
        await(thread, Thread.State.TIMED_WAITING);
        thread.interrupt();
        await(thread, Thread.State.TERMINATED);
        await(Thread.currentThread(), Thread.State.RUNNABLE);
    }

    static void pause(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
