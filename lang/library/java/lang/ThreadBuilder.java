package java.lang;

import java.util.concurrent.ThreadFactory;
import racevm.Concurrent;
import racevm.Mark;
import racevm.Vm;

/** The settings behind Thread.ofPlatform and Thread.ofVirtual. A factory is a copy of its builder. */
@Concurrent
abstract class ThreadBuilder implements ThreadFactory {
    private static final long UNNUMBERED = -1;

    private String name;
    private long number = UNNUMBERED;
    private Thread.UncaughtExceptionHandler handler;
    boolean inheritLocals = true;

    /** {@code name} is null if the builder has none. */
    abstract Thread create(Runnable task, String name);

    void setName(String name) {
        this.name = present(name);
        number = UNNUMBERED;
    }

    void setName(String prefix, long start) {
        if (start < 0) {
            throw new IllegalArgumentException("'start' is negative");
        }
        name = present(prefix);
        number = start;
    }

    void setHandler(Thread.UncaughtExceptionHandler handler) {
        this.handler = present(handler);
    }

    static <T> T present(T value) {
        if (value == null) {
            throw new NullPointerException();
        }
        return value;
    }

    public Thread unstarted(Runnable task) {
        Thread thread = create(present(task), number == UNNUMBERED ? name : name + number++);
        if (handler != null) {
            thread.setUncaughtExceptionHandler(handler);
        }
        return thread;
    }

    @Mark.StartsThread
    public Thread start(Runnable task) {
        Thread thread = unstarted(task);
        thread.start();
        return thread;
    }

    public ThreadFactory factory() {
        return (ThreadFactory) Vm.copy(this);
    }

    @Override
    public Thread newThread(Runnable task) {
        return unstarted(task);
    }

    static final class Platform extends ThreadBuilder implements Thread.Builder.OfPlatform {
        private ThreadGroup group;
        private boolean daemonIsSet;
        private boolean daemon;
        private int priority;

        @Override
        Thread create(Runnable task, String name) {
            Thread thread = new Thread(group, task, name != null ? name : Thread.nextName(), 0, inheritLocals);
            if (daemonIsSet) {
                thread.setDaemon(daemon);
            }
            if (priority != 0) {
                thread.setPriority(priority);
            }
            return thread;
        }

        @Override
        public OfPlatform name(String name) {
            setName(name);
            return this;
        }

        @Override
        public OfPlatform name(String prefix, long start) {
            setName(prefix, start);
            return this;
        }

        @Override
        public OfPlatform inheritInheritableThreadLocals(boolean inherit) {
            inheritLocals = inherit;
            return this;
        }

        @Override
        public OfPlatform uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
            setHandler(handler);
            return this;
        }

        @Override
        public OfPlatform group(ThreadGroup group) {
            this.group = present(group);
            return this;
        }

        @Override
        public OfPlatform daemon(boolean on) {
            daemonIsSet = true;
            daemon = on;
            return this;
        }

        @Override
        public OfPlatform priority(int priority) {
            if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) {
                throw new IllegalArgumentException();
            }
            this.priority = priority;
            return this;
        }

        @Override
        public OfPlatform stackSize(long stackSize) {
            if (stackSize < 0) {
                throw new IllegalArgumentException();
            }
            return this;
        }
    }

    /** A virtual thread is an ordinary daemon here, since all our threads are cheap. */
    static final class Virtual extends ThreadBuilder implements Thread.Builder.OfVirtual {
        private static final ThreadGroup GROUP = new ThreadGroup(ThreadGroup.SYSTEM, "VirtualThreads");

        @Override
        Thread create(Runnable task, String name) {
            Thread thread = new VirtualThread(GROUP, task, name != null ? name : "", inheritLocals);
            thread.setDaemon(true);
            thread.setPriority(Thread.NORM_PRIORITY);
            thread.virtual = true;
            return thread;
        }

        @Override
        public OfVirtual name(String name) {
            setName(name);
            return this;
        }

        @Override
        public OfVirtual name(String prefix, long start) {
            setName(prefix, start);
            return this;
        }

        @Override
        public OfVirtual inheritInheritableThreadLocals(boolean inherit) {
            inheritLocals = inherit;
            return this;
        }

        @Override
        public OfVirtual uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
            setHandler(handler);
            return this;
        }
    }
}
