package java.lang;

import java.util.function.Consumer;
import racevm.Boot;
import racevm.Concurrent;
import racevm.Preemptible;
import racevm.Tracked;
import racevm.Untracked;
import racevm.Vm;

/** A group keeps no list of its threads: it picks them out of the virtual machine's. */
@Concurrent
public class ThreadGroup implements Thread.UncaughtExceptionHandler {
    static final ThreadGroup SYSTEM = new ThreadGroup();
    static final ThreadGroup MAIN = new ThreadGroup(SYSTEM, "main");

    private final ThreadGroup parent;
    private final String name;
    private ThreadGroup firstChild;
    private ThreadGroup nextSibling;
    private boolean daemon;
    private boolean destroyed;
    int maxPriority;

    private ThreadGroup() {
        parent = null;
        name = "system";
        maxPriority = Thread.MAX_PRIORITY;
    }

    public ThreadGroup(String name) {
        this(Vm.currentThread().group(), name);
    }

    public ThreadGroup(ThreadGroup parent, String name) {
        parent.requireUndestroyed();
        this.parent = parent;
        this.name = name;
        maxPriority = parent.maxPriority;
        daemon = parent.daemon;
        ThreadGroup last = parent.firstChild;
        if (last == null) {
            parent.firstChild = this;
            return;
        }
        while (last.nextSibling != null) {
            last = last.nextSibling;
        }
        last.nextSibling = this;
    }

    @Untracked
    public final String getName() {
        return name;
    }

    @Untracked
    public final ThreadGroup getParent() {
        return parent;
    }

    public final boolean isDaemon() {
        return daemon;
    }

    public final void setDaemon(boolean daemon) {
        this.daemon = daemon;
    }

    public final int getMaxPriority() {
        return maxPriority;
    }

    public final void setMaxPriority(int priority) {
        if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) {
            return;
        }
        maxPriority = parent != null && parent.maxPriority < priority ? parent.maxPriority : priority;
        for (ThreadGroup child = firstChild; child != null; child = child.nextSibling) {
            child.setMaxPriority(priority);
        }
    }

    @Untracked
    public final boolean parentOf(ThreadGroup group) {
        while (group != null && group != this) {
            group = group.parent;
        }
        return group == this;
    }

    @Untracked
    public final void checkAccess() {}

    private boolean holds(Thread thread, boolean recurse) {
        return !thread.virtual && (recurse ? parentOf(thread.group()) : thread.group() == this);
    }

    /** Waiting for the count to fall is a way of detecting the end of threads, as isAlive is. */
    public int activeCount() {
        Vm.acquireEnds();
        int count = 0;
        for (int i = Vm.threadCount() - 1; i >= 0; i--) {
            if (holds(Vm.threadAt(i), true)) {
                count++;
            }
        }
        return count;
    }

    public int enumerate(Thread[] threads) {
        return enumerate(threads, true);
    }

    public int enumerate(Thread[] threads, boolean recurse) {
        Thread[] found = new Thread[threads.length];
        int count = addThreads(found, 0, recurse);
        Tracked.copy(found, 0, threads, 0, count);
        return count;
    }

    private int addThreads(Thread[] threads, int count, boolean recurse) {
        for (int i = 0; i < Vm.threadCount() && count < threads.length; i++) {
            if (holds(Vm.threadAt(i), false)) {
                threads[count++] = Vm.threadAt(i);
            }
        }
        for (ThreadGroup child = firstChild; recurse && child != null; child = child.nextSibling) {
            count = child.addThreads(threads, count, true);
        }
        return count;
    }

    public int activeGroupCount() {
        int count = 0;
        for (ThreadGroup child = firstChild; child != null; child = child.nextSibling) {
            count += 1 + child.activeGroupCount();
        }
        return count;
    }

    public int enumerate(ThreadGroup[] groups) {
        return enumerate(groups, true);
    }

    public int enumerate(ThreadGroup[] groups, boolean recurse) {
        return addGroups(groups, 0, recurse);
    }

    private int addGroups(ThreadGroup[] groups, int count, boolean recurse) {
        for (ThreadGroup child = firstChild; child != null && count < groups.length; child = child.nextSibling) {
            groups[count++] = child;
        }
        for (ThreadGroup child = firstChild; recurse && child != null; child = child.nextSibling) {
            count = child.addGroups(groups, count, true);
        }
        return count;
    }

    private Thread[] threads(boolean recurse) {
        Thread[] all = new Thread[Vm.threadCount()];
        Thread[] threads = new Thread[addThreads(all, 0, recurse)];
        Vm.arraycopy(all, 0, threads, 0, threads.length);
        return threads;
    }

    public final void interrupt() {
        for (Thread thread : threads(true)) {
            thread.interrupt();
            Vm.switchPoint();
        }
    }

    public final void stop() {
        signal(Thread::stop);
    }

    public final void suspend() {
        signal(Thread::suspend);
    }

    public final void resume() {
        signal(Thread::resume);
    }

    private void signal(Consumer<Thread> signal) {
        for (Thread thread : threads(true)) {
            signal.accept(thread);
        }
    }

    public boolean isDestroyed() {
        return destroyed;
    }

    public final void destroy() {
        requireUndestroyed();
        if (activeCount() > 0) {
            throw new IllegalThreadStateException();
        }
        while (firstChild != null) {
            firstChild.destroy();
        }
        destroyed = true;
        if (parent.firstChild == this) {
            parent.firstChild = nextSibling;
        }
        for (ThreadGroup sibling = parent.firstChild; sibling != null; sibling = sibling.nextSibling) {
            if (sibling.nextSibling == this) {
                sibling.nextSibling = nextSibling;
            }
        }
    }

    final void requireUndestroyed() {
        if (destroyed) {
            throw new IllegalThreadStateException();
        }
    }

    public void list() {
        list("");
    }

    @Preemptible("it prints one group at a time")
    private void list(String indent) {
        Thread[] threads = threads(false);
        System.out.println(indent + this);
        for (Thread thread : threads) {
            System.out.println(indent + "    " + thread);
        }
        for (ThreadGroup child = firstChild; child != null; child = child.nextSibling) {
            child.list(indent + "    ");
        }
    }

    @Override
    @Preemptible("what is left to do is printing, which the JDK does in pieces too")
    public void uncaughtException(Thread thread, Throwable failure) {
        if (parent != null) {
            parent.uncaughtException(thread, failure);
            return;
        }
        Thread.UncaughtExceptionHandler handler = Thread.getDefaultUncaughtExceptionHandler();
        if (handler != null) {
            handler.uncaughtException(thread, failure);
        } else if (!(failure instanceof ThreadDeath)) {
            Boot.reportUncaught(thread, failure);
        }
    }

    @Untracked
    @Override
    public String toString() {
        return getClass().getName() + "[name=" + name + ",maxpri=" + maxPriority + "]";
    }
}
