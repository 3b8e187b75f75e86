package java.lang.management;

import racevm.Untracked;
import racevm.Vm;

/** What a live thread was doing at one moment. */
@Untracked
public class ThreadInfo {
    private static final int MOST_PRINTED_FRAMES = 8;

    private final long id;
    private final String name;
    private final boolean daemon;
    private final int priority;
    private final Thread.State state;
    private final String lockName;
    private final long ownerId;
    private final String ownerName;
    private final StackTraceElement[] frames;

    ThreadInfo(Thread thread, int maxDepth) {
        id = thread.getId();
        name = thread.getName();
        daemon = thread.isDaemon();
        priority = thread.getPriority();
        state = thread.getState();
        Object lock = Vm.awaitedLock(thread);
        lockName = lock == null ? null : lock.getClass().getName() + "@" + Integer.toHexString(Vm.identityHash(lock));
        Thread owner = Vm.awaitedLockOwner(thread);
        ownerId = owner == null ? -1 : owner.getId();
        ownerName = owner == null ? null : owner.getName();
        StackTraceElement[] all = thread.getStackTrace();
        frames = new StackTraceElement[Math.min(all.length, maxDepth)];
        Vm.arraycopy(all, 0, frames, 0, frames.length);
    }

    public long getThreadId() { return id; }

    public String getThreadName() { return name; }

    public boolean isDaemon() { return daemon; }

    public int getPriority() { return priority; }

    public Thread.State getThreadState() { return state; }

    public String getLockName() { return lockName; }

    public long getLockOwnerId() { return ownerId; }

    public String getLockOwnerName() { return ownerName; }

    public StackTraceElement[] getStackTrace() { return frames.clone(); }

    @Override
    public String toString() {
        String text = "\"" + name + "\"" + (daemon ? " daemon" : "") + " prio=" + priority + " Id=" + id + " " + state
                + (lockName == null ? "" : " on " + lockName)
                + (ownerName == null ? "" : " owned by \"" + ownerName + "\" Id=" + ownerId) + "\n";
        for (int i = 0; i < frames.length && i < MOST_PRINTED_FRAMES; i++) {
            text += "\tat " + frames[i] + "\n";
            if (i == 0 && lockName != null) {
                text += (state == Thread.State.BLOCKED ? "\t-  blocked on " : "\t-  waiting on ") + lockName + "\n";
            }
        }
        return text + (frames.length > MOST_PRINTED_FRAMES ? "\t...\n\n" : "\n");
    }
}
