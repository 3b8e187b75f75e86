package java.util.concurrent;

import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

/** The default thread factory, whose threads are called pool-1-thread-1 and so on. */
@Concurrent
final class PoolThreadFactory implements ThreadFactory {
    @Mark.Counter private static int factories;

    private final String prefix = "pool-" + ++factories + "-thread-";
    private final ThreadGroup group = Vm.currentThread().getThreadGroup();
    private int threads;

    @Override
    public Thread newThread(Runnable task) {
        Thread thread = new Thread(group, task, prefix + ++threads);
        thread.setDaemon(false);
        thread.setPriority(Thread.NORM_PRIORITY);
        return thread;
    }
}
