package java.lang;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Newer;
import racevm.Parking;
import racevm.Preemptible;
import racevm.ThreadSlots;
import racevm.Untracked;
import racevm.Vm;

/** A thread's attributes. Its stack, state and interrupt flag are the virtual machine's. */
@Concurrent
public class Thread extends ThreadSlots implements Runnable {
    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;

    /** A JVM gives the ids after main's to threads of its own. */
    static final int RESERVED_IDS = 11;

    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long LONGEST_PAUSE = 10_000 * NANOS_PER_MILLI;

    @Mark.Counter private static long created;
    @Mark.Counter private static int unnamed;
    private static UncaughtExceptionHandler defaultHandler;

    final long id;
    private final Runnable task;
    private long creatorId;
    private String name;
    private int priority;
    private boolean daemon;
    private boolean started;
    private long starterId;
    private boolean wasRenamed;
    private UncaughtExceptionHandler handler;

    /** Null stands for the group "main", which most programs never need. */
    private ThreadGroup group;

    boolean virtual;
    ThreadLocal.Table locals;
    ThreadLocal.Table inheritableLocals;

    public enum State {
        NEW,
        RUNNABLE,
        BLOCKED,
        WAITING,
        TIMED_WAITING,
        TERMINATED
    }

    @FunctionalInterface
    public interface UncaughtExceptionHandler {
        void uncaughtException(Thread thread, Throwable failure);
    }

    @Newer
    public interface Builder {
        Builder name(String name);

        Builder name(String prefix, long start);

        Builder inheritInheritableThreadLocals(boolean inherit);

        Builder uncaughtExceptionHandler(UncaughtExceptionHandler handler);

        Thread unstarted(Runnable task);

        Thread start(Runnable task);

        ThreadFactory factory();

        interface OfPlatform extends Builder {
            OfPlatform name(String name);

            OfPlatform name(String prefix, long start);

            OfPlatform inheritInheritableThreadLocals(boolean inherit);

            OfPlatform uncaughtExceptionHandler(UncaughtExceptionHandler handler);

            OfPlatform group(ThreadGroup group);

            OfPlatform daemon(boolean on);

            default OfPlatform daemon() {
                return daemon(true);
            }

            OfPlatform priority(int priority);

            OfPlatform stackSize(long stackSize);
        }

        interface OfVirtual extends Builder {
            OfVirtual name(String name);

            OfVirtual name(String prefix, long start);

            OfVirtual inheritInheritableThreadLocals(boolean inherit);

            OfVirtual uncaughtExceptionHandler(UncaughtExceptionHandler handler);
        }
    }

    public Thread() {
        this(null, null, nextName(), 0, true);
    }

    public Thread(Runnable task) {
        this(null, task, nextName(), 0, true);
    }

    public Thread(String name) {
        this(null, null, name, 0, true);
    }

    public Thread(Runnable task, String name) {
        this(null, task, name, 0, true);
    }

    public Thread(ThreadGroup group, Runnable task) {
        this(group, task, nextName(), 0, true);
    }

    public Thread(ThreadGroup group, String name) {
        this(group, null, name, 0, true);
    }

    public Thread(ThreadGroup group, Runnable task, String name) {
        this(group, task, name, 0, true);
    }

    public Thread(ThreadGroup group, Runnable task, String name, long stackSize) {
        this(group, task, name, stackSize, true);
    }

    public Thread(ThreadGroup group, Runnable task, String name, long stackSize, boolean inheritLocals) {
        if (name == null) {
            throw new NullPointerException("name cannot be null");
        }
        this.name = name;
        this.task = task;
        long number = ++created;
        if (number == 1) {
            id = 1;
            priority = NORM_PRIORITY;
            started = true;
            return;
        }
        id = number + RESERVED_IDS;
        Thread parent = Vm.currentThread();
        creatorId = parent.id;
        daemon = parent.daemon;
        priority = parent.priority;
        this.group = group != null ? group : parent.group;
        if (this.group != null) {
            this.group.requireUndestroyed();
            priority = priority < this.group.maxPriority ? priority : this.group.maxPriority;
        }
        if (inheritLocals && parent.inheritableLocals != null) {
            inheritableLocals = parent.inheritableLocals.forChild();
        }
    }

    static String nextName() {
        return "Thread-" + unnamed++;
    }

    @Untracked
    public static Builder.OfPlatform ofPlatform() {
        return new ThreadBuilder.Platform();
    }

    @Untracked
    public static Builder.OfVirtual ofVirtual() {
        return new ThreadBuilder.Virtual();
    }

    public static Thread startVirtualThread(Runnable task) {
        return ofVirtual().start(task);
    }

    // Running and waiting

    @Mark.StartsThread
    @Mark.LetsOtherCodeRun
    public void start() {
        passMonitor();
        if (started) {
            throw new IllegalThreadStateException();
        }
        started = true;
        // The thread that starts the shutdown hooks has no Thread.
        starterId = Vm.currentThread() == null ? 0 : Vm.currentThread().id;
        if (virtual) {
            startWhenThereIsRoom(name.isEmpty() ? "virtual-" + id : name);
        } else {
            Parking.dropPermit(this);
            Vm.start(this, name, daemon);
        }
    }

    /** Programs start more virtual threads than can be alive here. A slow starter is a legal schedule. */
    private void startWhenThereIsRoom(String shownName) {
        for (long pause = NANOS_PER_MILLI; ; pause *= 2) {
            try {
                Vm.start(this, shownName, daemon);
                return;
            } catch (OutOfMemoryError full) {
                if (pause > LONGEST_PAUSE) {
                    throw full;
                }
                Vm.await(this, null, pause, Vm.DELAY);
            }
        }
    }

    /** A thread that has ended has forgotten its task. */
    @Untracked
    @Override
    public void run() {
        if (task != null && !hasEnded()) {
            task.run();
        }
    }

    /**
     * The compiler puts this before each call of run on a Thread in the program. A thread that was handed the
     * object by another only uses it as a task.
     */
    @Untracked
    static void beforeRun(Thread thread) {
        if (thread != null && thread.creatorId == Vm.currentThread().id && !thread.started) {
            Vm.runsUnstarted(thread, thread.name.isEmpty() ? "virtual-" + thread.id : thread.name);
        }
    }

    final boolean hasEnded() {
        if (!started || Vm.currentThread() == this) {
            return false;
        }
        // Vm.state would order the thread's end before the caller, which a getter must not do.
        for (int i = Vm.threadCount() - 1; i >= 0; i--) {
            if (Vm.threadAt(i) == this) {
                return false;
            }
        }
        return true;
    }

    /** The JDK starts and joins a platform thread inside its monitor, and so waits for whoever holds that. */
    private void passMonitor() {
        if (!virtual) {
            Vm.enterQuietly(this);
            Vm.exitMonitor(this);
        }
    }

    /** A check orders a join after the thread's end. So a join that may precede the start needs a step before that. */
    private void beforeJoin() {
        passMonitor();
        if (started && starterId != Vm.currentThread().id) {
            Vm.switchPoint();
        }
    }

    public final void join() throws InterruptedException {
        beforeJoin();
        Vm.join(this, Vm.FOREVER);
    }

    public final void join(long millis) throws InterruptedException {
        join(millis, 0);
    }

    public final void join(long millis, int nanos) throws InterruptedException {
        long timeout = toNanos(millis, nanos);
        beforeJoin();
        Vm.join(this, timeout == 0 ? Vm.FOREVER : timeout);
    }

    public final boolean join(Duration timeout) throws InterruptedException {
        long nanos = TimeUnit.NANOSECONDS.convert(timeout);
        if (!started) {
            throw new IllegalThreadStateException("Thread not started");
        }
        if (nanos > 0) {
            beforeJoin();
            Vm.join(this, nanos);
        }
        return !Vm.isAlive(this);
    }

    public static void sleep(Duration duration) throws InterruptedException {
        long nanos = TimeUnit.NANOSECONDS.convert(duration);
        if (nanos >= 0) {
            Vm.sleep(nanos);
        }
    }

    public static void sleep(long millis) throws InterruptedException {
        Vm.sleep(toNanos(millis, 0));
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        Vm.sleep(toNanos(millis, nanos));
    }

    private static long toNanos(long millis, int nanos) {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        if (nanos < 0 || nanos >= NANOS_PER_MILLI) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        return millis >= Long.MAX_VALUE / NANOS_PER_MILLI ? Long.MAX_VALUE : millis * NANOS_PER_MILLI + nanos;
    }

    @Untracked
    public static void yield() {
        Vm.yieldNow();
    }

    @Untracked
    public static void onSpinWait() {
        Vm.yieldNow();
    }

    public void interrupt() {
        Vm.interrupt(this);
    }

    public boolean isInterrupted() {
        return Vm.isInterrupted(this, false);
    }

    public static boolean interrupted() {
        return Vm.isInterrupted(Vm.currentThread(), true);
    }

    public final void stop() {
        if (this == Vm.currentThread()) {
            throw new ThreadDeath();
        }
        Vm.stop(this);
    }

    public final void suspend() {
        Vm.setSuspended(this, true);
    }

    public final void resume() {
        Vm.setSuspended(this, false);
    }

    public final boolean isAlive() {
        return Vm.isAlive(this);
    }

    public State getState() {
        // Unlike values(), this allocates nothing, so a loop that waits for a state is a spin loop.
        return switch (Vm.state(this)) {
            case 0 -> State.NEW;
            case 1 -> State.RUNNABLE;
            case 2 -> State.BLOCKED;
            case 3 -> State.WAITING;
            case 4 -> State.TIMED_WAITING;
            default -> State.TERMINATED;
        };
    }

    @Untracked
    @Mark.ShowsWorker
    public static Thread currentThread() {
        return Vm.currentThread();
    }

    @Untracked
    @Mark.ShowsWorker
    public static boolean holdsLock(Object object) {
        if (object == null) {
            throw new NullPointerException();
        }
        return Vm.holdsLock(object);
    }

    // Attributes

    @Untracked
    public final String getName() {
        if (wasRenamed) {
            admitSharedName();
        }
        return name;
    }

    public final void setName(String name) {
        if (name == null) {
            throw new NullPointerException("name cannot be null");
        }
        this.name = name;
        if (started) {
            Vm.rename(this, name);
            wasRenamed = true;
            admitSharedName();
        }
    }

    /** Names are read everywhere, so a read starts no step. That matters only if one thread sees another's change. */
    private void admitSharedName() {
        if (this != Vm.currentThread()) {
            Vm.simplified("thread-names", "a thread's name is changed while another thread uses it");
        }
    }

    @Untracked
    public long getId() {
        return id;
    }

    @Untracked
    @Newer
    public long threadId() {
        return id;
    }

    @Untracked
    @Newer
    public boolean isVirtual() {
        return virtual;
    }

    @Untracked
    public final int getPriority() {
        return priority;
    }

    /** The scheduler ignores priorities, as Java allows. */
    @Untracked
    public final void setPriority(int priority) {
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) {
            throw new IllegalArgumentException();
        }
        if (!virtual && !hasEnded()) {
            int limit = group().maxPriority;
            this.priority = priority < limit ? priority : limit;
        }
    }

    @Untracked
    public final boolean isDaemon() {
        return daemon;
    }

    @Untracked
    public final void setDaemon(boolean on) {
        if (virtual && !on) {
            throw new IllegalArgumentException("'false' not legal for virtual threads");
        }
        if (started && !hasEnded()) {
            throw new IllegalThreadStateException();
        }
        daemon = on;
    }

    public final ThreadGroup getThreadGroup() {
        return hasEnded() ? null : group();
    }

    final ThreadGroup group() {
        return group != null ? group : ThreadGroup.MAIN;
    }

    @Untracked
    public final void checkAccess() {}

    @Untracked
    @Override
    public String toString() {
        return "Thread[" + name + "," + priority + "," + (hasEnded() ? "" : group().getName()) + "]";
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }

    // Handlers. Setting one is ordered before its use, since it is an object of the program.

    public UncaughtExceptionHandler getUncaughtExceptionHandler() {
        if (hasEnded()) {
            return null;
        }
        if (handler == null) {
            return group();
        }
        Vm.acquire(this);
        return handler;
    }

    @Mark.LetsOtherCodeRun
    public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        Vm.release(this);
        this.handler = handler;
    }

    public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
        Vm.acquire(ThreadGroup.SYSTEM);
        return defaultHandler;
    }

    @Mark.LetsOtherCodeRun
    public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        Vm.release(ThreadGroup.SYSTEM);
        defaultHandler = handler;
    }

    // Looking at threads

    public static int activeCount() {
        return Vm.currentThread().group().activeCount();
    }

    public static int enumerate(Thread[] threads) {
        return Vm.currentThread().group().enumerate(threads);
    }

    public StackTraceElement[] getStackTrace() {
        return StackTraceElement.at(started && !hasEnded() ? Vm.stackOf(this) : new int[0]);
    }

    @Preemptible("the JDK too takes each trace at another moment")
    public static Map<Thread, StackTraceElement[]> getAllStackTraces() {
        Thread[] threads = new Thread[Vm.threadCount()];
        int count = ThreadGroup.SYSTEM.enumerate(threads);
        Map<Thread, StackTraceElement[]> traces = new HashMap<>();
        for (int i = 0; i < count; i++) {
            traces.put(threads[i], threads[i].getStackTrace());
        }
        return traces;
    }

    @Untracked
    public static void dumpStack() {
        new Exception("Stack trace").printStackTrace();
    }
}
