package java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import racevm.Concurrent;
import racevm.Failures;
import racevm.Require;
import racevm.Vm;

/** Starts a thread for each task. */
@Concurrent
final class ThreadPerTaskExecutor extends AbstractExecutorService {
    private final ThreadFactory factory;
    private final Termination termination = new Termination();
    private final LinkedElements<Thread> running = new ConcurrentLinkedQueue<>();
    private boolean shutDown;

    private final class Job implements Runnable {
        private final Runnable task;
        LinkedElements.Node<Thread> entry;

        Job(Runnable task) {
            this.task = Require.nonNull(task);
        }

        @Override
        public void run() {
            try {
                task.run();
            } finally {
                Vm.switchPoint();
                termination.contribute();
                running.unlink(entry);
                endIfFinished();
            }
        }
    }

    ThreadPerTaskExecutor(ThreadFactory factory) {
        this.factory = Require.nonNull(factory);
    }

    @Override
    public void execute(Runnable task) {
        Job job = new Job(task);
        Thread thread = shutDown ? null : factory.newThread(job);
        if (thread == null || shutDown) {
            throw new RejectedExecutionException();
        }
        job.entry = running.link(thread, LinkedElements.BACK);
        try {
            thread.start();
        } catch (RuntimeException | Error failure) {
            running.unlink(job.entry);
            endIfFinished();
            throw failure;
        }
    }

    private void endIfFinished() {
        if (shutDown && running.length == 0) {
            termination.announce();
        }
    }

    @Override
    public void shutdown() {
        shutDown = true;
        endIfFinished();
    }

    @Override
    public List<Runnable> shutdownNow() {
        shutdown();
        for (Object thread : running.toArray()) {
            Failures.expectFrom((Thread) thread);
            ((Thread) thread).interrupt();
        }
        return new ArrayList<Runnable>();
    }

    @Override
    public boolean isShutdown() {
        return shutDown;
    }

    @Override
    public boolean isTerminated() {
        return termination.observe();
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        return termination.await(timeout, unit);
    }
}
