package java.util.concurrent;

import java.util.concurrent.StructuredTaskScope.Subtask;
import java.util.function.Predicate;
import racevm.Boot;
import racevm.Concurrent;
import racevm.Failures;
import racevm.Nesting;
import racevm.Require;
import racevm.Untracked;
import racevm.Vm;
import racevm.Waits;

/**
 * The threads of a StructuredTaskScope, in either of its forms.
 *
 * <p>This object's clock orders the subtasks that have completed, and whoever cancelled, before a join.
 * A subtask that a cancellation cuts short is ordered only before the close.
 */
@Concurrent
final class SubtaskGroup<T> extends Nesting.Scope {
    /** The group in which the current thread runs a subtask. */
    private static final ThreadLocal<SubtaskGroup<?>> HOME = new ThreadLocal<>();

    private final Thread owner = Vm.currentThread();
    private final SubtaskGroup<?> parent = HOME.get();
    private final ThreadFactory factory;
    private final Object cancellation = new Object();

    /** Hears of each subtask that completes in time, and says whether to cancel the rest. */
    private final Predicate<Subtask<? extends T>> onComplete;

    /** What the owner is told if it looks at a result too soon. Null once it has joined. */
    String ifPremature;

    private Member<?> newest;
    private int running;
    private boolean cancelled;
    boolean closed;

    SubtaskGroup(ThreadFactory factory, Predicate<Subtask<? extends T>> onComplete) {
        this.factory = factory;
        this.onComplete = onComplete;
    }

    boolean isOwner() {
        return Vm.currentThread() == owner;
    }

    void requireOwner() {
        if (!isOwner()) {
            throw new WrongThreadException("Current thread not owner");
        }
    }

    void requireOwnerOrDescendant() {
        SubtaskGroup<?> group = HOME.get();
        while (group != null && group != this) {
            group = group.parent;
        }
        if (group == null && !isOwner()) {
            throw new WrongThreadException("Current thread not owner or thread in the tree");
        }
    }

    void requireJoined() {
        if (isOwner() && ifPremature != null) {
            throw new IllegalStateException(ifPremature);
        }
    }

    /** {@code onFork} says whether to cancel the group instead. */
    <U extends T> Subtask<U> fork(Callable<? extends U> task, Predicate<Subtask<U>> onFork) {
        Member<U> member = new Member<U>(this, task);
        if (!cancelled && (member.thread = factory.newThread(member::run)) == null) {
            throw new RejectedExecutionException("Rejected by thread factory");
        }
        if (onFork.test(member)) {
            cancel();
        }
        if (cancelled) {
            return member;
        }
        if (Nesting.current().bindings != bindings) {
            throw new StructureViolationException("Scoped value bindings have changed");
        }
        member.older = newest;
        newest = member;
        running++;
        try {
            member.thread.start();
        } catch (RuntimeException | Error failure) {
            countOut(member);
            throw failure;
        }
        return member;
    }

    private <U extends T> void perform(Member<U> member) {
        HOME.set(this);
        Nesting.current().bindings = bindings;
        try {
            Subtask.State outcome = member.call();
            Vm.switchPoint();
            if (!cancelled) {
                member.state = outcome;
                Vm.release(member);
                boolean cancels = onComplete.test(member);
                Vm.release(this);
                if (cancels) {
                    cancel();
                }
            }
        } finally {
            Nesting.current().closeScopesInside(null);
            countOut(member);
        }
    }

    private void countOut(Member<?> member) {
        member.isOver = true;
        if (--running == 0) {
            Vm.wakeAll(this);
        }
    }

    /** The subtasks can see the cancellation before their interrupts arrive. */
    void cancel() {
        Vm.switchPoint();
        if (cancelled) {
            return;
        }
        cancelled = true;
        Vm.release(this);
        Vm.release(cancellation);
        for (Member<?> member = newest; member != null; member = member.older) {
            if (!member.isOver && member.thread != Vm.currentThread()) {
                Vm.switchPoint();
                member.thread.interrupt();
            }
        }
        Vm.wakeAll(this);
    }

    boolean isCancelled() {
        if (cancelled) {
            Vm.acquire(cancellation);
        }
        return cancelled;
    }

    /** Waits for all subtasks, or for a cancellation. Returns false if the deadline comes first. */
    boolean join(long deadline) throws InterruptedException {
        while (running > 0 && !cancelled) {
            Waits.checkInterrupt();
            if (!Waits.await(this, deadline)) {
                return false;
            }
        }
        Vm.acquire(this);
        return true;
    }

    void close() {
        cancel();
        if (!closed && !leave()) {
            throw new StructureViolationException();
        }
    }

    @Override
    protected void drain() {
        closed = true;
        boolean interrupted = false;
        for (Member<?> member = newest; member != null; member = member.older) {
            while (Vm.isAlive(member.thread)) {
                try {
                    Vm.join(member.thread, Vm.FOREVER);
                } catch (InterruptedException keptForLater) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Vm.interrupt(owner);
        }
    }

    /** Its clock orders the subtask before whoever learns of its outcome. */
    static final class Member<U> implements Subtask<U> {
        private final SubtaskGroup<? super U> group;
        private final Callable<? extends U> task;
        private Thread thread;
        private Member<?> older;
        private boolean isOver;
        private State state = State.UNAVAILABLE;
        private U result;
        private Throwable failure;

        Member(SubtaskGroup<? super U> group, Callable<? extends U> task) {
            this.group = group;
            this.task = Require.nonNull(task);
        }

        private void run() {
            group.perform(this);
        }

        private State call() {
            try {
                result = task.call();
                return State.SUCCESS;
            } catch (Throwable thrown) {
                Boot.taskFailed(thrown);
                failure = thrown;
                return State.FAILED;
            }
        }

        @Untracked
        @Override
        public Callable<? extends U> task() {
            return task;
        }

        @Override
        public State state() {
            if (state != State.UNAVAILABLE) {
                Vm.acquire(this);
            }
            return state;
        }

        @Override
        public U get() {
            require(State.SUCCESS, "Result is unavailable or subtask did not complete successfully");
            return result;
        }

        @Override
        public Throwable exception() {
            require(State.FAILED, "Exception is unavailable or subtask did not complete with exception");
            Failures.read(failure);
            return failure;
        }

        private void require(State wanted, String otherwise) {
            group.requireJoined();
            if (state() != wanted) {
                throw new IllegalStateException(otherwise);
            }
        }

        @Override
        public String toString() {
            return super.toString() + switch (state()) {
                case UNAVAILABLE -> "[Unavailable]";
                case SUCCESS -> "[Completed successfully]";
                case FAILED -> "[Failed: " + failure + "]";
            };
        }
    }
}
