package java.lang.management;

import racevm.Concurrent;
import racevm.Vm;

/** A look at the program's threads, which orders nothing. Programs do not implement it, so it is a class. */
@Concurrent
public final class ThreadMXBean {
    ThreadMXBean() {}

    public int getThreadCount() {
        return Vm.threadCount();
    }

    public long[] getAllThreadIds() {
        long[] ids = new long[Vm.threadCount()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = Vm.threadAt(i).getId();
        }
        return ids;
    }

    public long[] findDeadlockedThreads() {
        return findCycles(false);
    }

    public long[] findMonitorDeadlockedThreads() {
        return findCycles(true);
    }

    private long[] findCycles(boolean monitorsOnly) {
        int total = Vm.threadCount();
        long[] ids = new long[total];
        int count = 0;
        for (int i = 0; i < total; i++) {
            Thread start = Vm.threadAt(i);
            Thread next = blocker(start, monitorsOnly);
            for (int steps = 0; next != null && next != start && steps < total; steps++) {
                next = blocker(next, monitorsOnly);
            }
            if (next == start) {
                ids[count++] = start.getId();
            }
        }
        long[] found = new long[count];
        Vm.arraycopy(ids, 0, found, 0, count);
        return count == 0 ? null : found;
    }

    private static Thread blocker(Thread thread, boolean monitorsOnly) {
        Thread.State state = thread.getState();
        boolean wantsLock = state == Thread.State.BLOCKED || !monitorsOnly && !Vm.awaitsNotification(thread);
        return wantsLock ? Vm.awaitedLockOwner(thread) : null;
    }

    public ThreadInfo getThreadInfo(long id) {
        return getThreadInfo(id, 0);
    }

    public ThreadInfo getThreadInfo(long id, int maxDepth) {
        for (int i = Vm.threadCount() - 1; i >= 0; i--) {
            if (Vm.threadAt(i).getId() == id) {
                return new ThreadInfo(Vm.threadAt(i), maxDepth);
            }
        }
        return null;
    }

    public ThreadInfo[] getThreadInfo(long[] ids) {
        return getThreadInfo(ids, 0);
    }

    public ThreadInfo[] getThreadInfo(long[] ids, int maxDepth) {
        ThreadInfo[] infos = new ThreadInfo[ids.length];
        for (int i = 0; i < ids.length; i++) {
            infos[i] = getThreadInfo(ids[i], maxDepth);
        }
        return infos;
    }

    /** The locks that a thread holds are never listed. */
    public ThreadInfo[] getThreadInfo(long[] ids, boolean monitors, boolean synchronizers) {
        return getThreadInfo(ids, Integer.MAX_VALUE);
    }

    public ThreadInfo[] dumpAllThreads(boolean monitors, boolean synchronizers) {
        return getThreadInfo(getAllThreadIds(), monitors, synchronizers);
    }
}
