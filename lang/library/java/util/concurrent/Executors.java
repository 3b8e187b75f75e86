package java.util.concurrent;

import java.security.PrivilegedAction;
import java.security.PrivilegedExceptionAction;
import racevm.Untracked;

@Untracked
public class Executors {
    private static final long CACHED_SECONDS = 60;

    private Executors() {}

    public static ThreadFactory defaultThreadFactory() {
        return new PoolThreadFactory();
    }

    public static ExecutorService newFixedThreadPool(int size) {
        return newFixedThreadPool(size, defaultThreadFactory());
    }

    public static ExecutorService newFixedThreadPool(int size, ThreadFactory factory) {
        return new ThreadPoolExecutor(size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<Runnable>(), factory);
    }

    public static ExecutorService newSingleThreadExecutor() {
        return newSingleThreadExecutor(defaultThreadFactory());
    }

    public static ExecutorService newSingleThreadExecutor(ThreadFactory factory) {
        return new SealedExecutor(newFixedThreadPool(1, factory));
    }

    public static ExecutorService newCachedThreadPool() {
        return newCachedThreadPool(defaultThreadFactory());
    }

    public static ExecutorService newCachedThreadPool(ThreadFactory factory) {
        BlockingQueue<Runnable> queue = new SynchronousQueue<>();
        return new ThreadPoolExecutor(0, Integer.MAX_VALUE, CACHED_SECONDS, TimeUnit.SECONDS, queue, factory);
    }

    public static ScheduledExecutorService newScheduledThreadPool(int size) {
        return new ScheduledThreadPoolExecutor(size);
    }

    public static ScheduledExecutorService newScheduledThreadPool(int size, ThreadFactory factory) {
        return new ScheduledThreadPoolExecutor(size, factory);
    }

    public static ScheduledExecutorService newSingleThreadScheduledExecutor() {
        return new SealedExecutor.Scheduled(newScheduledThreadPool(1));
    }

    public static ScheduledExecutorService newSingleThreadScheduledExecutor(ThreadFactory factory) {
        return new SealedExecutor.Scheduled(newScheduledThreadPool(1, factory));
    }

    public static ExecutorService newWorkStealingPool() {
        return newWorkStealingPool(Runtime.getRuntime().availableProcessors());
    }

    public static ExecutorService newWorkStealingPool(int parallelism) {
        return new ForkJoinPool(parallelism, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
    }

    public static ExecutorService newThreadPerTaskExecutor(ThreadFactory factory) {
        return new ThreadPerTaskExecutor(factory);
    }

    public static ExecutorService newVirtualThreadPerTaskExecutor() {
        return new ThreadPerTaskExecutor(Thread.ofVirtual().factory());
    }

    public static ExecutorService unconfigurableExecutorService(ExecutorService pool) {
        return new SealedExecutor(pool);
    }

    public static ScheduledExecutorService unconfigurableScheduledExecutorService(ScheduledExecutorService pool) {
        return new SealedExecutor.Scheduled(pool);
    }

    public static Callable<Object> callable(Runnable task) {
        return new RunnableCall<Object>(task, null);
    }

    public static <T> Callable<T> callable(Runnable task, T result) {
        return new RunnableCall<T>(task, result);
    }

    // With no security manager and no class loaders, privileges make no difference.

    public static Callable<Object> callable(PrivilegedAction<?> action) {
        return action::run;
    }

    public static Callable<Object> callable(PrivilegedExceptionAction<?> action) {
        return action::run;
    }

    public static <T> Callable<T> privilegedCallable(Callable<T> task) {
        return task::call;
    }

    public static <T> Callable<T> privilegedCallableUsingCurrentClassLoader(Callable<T> task) {
        return task::call;
    }

    public static ThreadFactory privilegedThreadFactory() {
        return defaultThreadFactory();
    }
}
