// Which calls notice an interrupt although they need not wait, or may not.
// racevm run => clean
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

public class InterruptedOnEntry {
    interface Action {
        void run() throws Exception;
    }

    public static void main(String[] args) throws Exception {
        for (BlockingQueue<Integer> queue : List.<BlockingQueue<Integer>>of(
                new ArrayBlockingQueue<>(9),
                new LinkedBlockingQueue<>(),
                new LinkedBlockingDeque<>(),
                new LinkedTransferQueue<>(),
                new PriorityBlockingQueue<>(),
                new SynchronousQueue<>())) {
            show(queue,
                    () -> queue.poll(0, NANOSECONDS),
                    () -> queue.put(1),
                    () -> queue.offer(1, 0, NANOSECONDS),
                    () -> queue.offer(1),
                    () -> queue.take(),
                    () -> queue.poll(0, NANOSECONDS));
        }
        TransferQueue<Integer> transfers = new LinkedTransferQueue<>();
        show(transfers, () -> transfers.tryTransfer(1, 0, NANOSECONDS), () -> transfers.transfer(1));

        FutureTask<Integer> task = new FutureTask<>(() -> 1);
        ForkJoinTask<Integer> forked = ForkJoinTask.adapt(() -> 1);
        CompletableFuture<Integer> stage = new CompletableFuture<>();
        show(task, () -> task.get(0, NANOSECONDS), task::run, task::get, () -> task.get(0, NANOSECONDS));
        show("ForkJoinTask", () -> forked.get(0, NANOSECONDS), forked::invoke, forked::get, forked::join);
        show(stage, () -> stage.get(0, NANOSECONDS), () -> stage.complete(1), stage::get, stage::join);

        ExecutorService pool = Executors.newFixedThreadPool(1);
        show(pool, () -> pool.awaitTermination(0, NANOSECONDS), () -> pool.awaitTermination(1, NANOSECONDS));
        Lock lock = new ReentrantLock();
        show(lock, lock::lockInterruptibly, () -> lock.tryLock(0, NANOSECONDS), lock::tryLock);
        show("Thread", () -> Thread.sleep(0), () -> NANOSECONDS.sleep(0), () -> new Thread().join());
    }

    static void show(Object subject, Action... actions) {
        String line = subject instanceof String name ? name : subject.getClass().getSimpleName();
        for (Action action : actions) {
            Thread.currentThread().interrupt();
            try {
                action.run();
                line += " returns";
            } catch (Exception failure) {
                line += " " + failure.getClass().getSimpleName();
            }
            line += Thread.interrupted() ? "+flag" : "";
        }
        System.out.println(line);
    }
}
