package racevm;

/** Where the virtual machine enters Java: the start and end of the program and of each thread. */
@Untracked
public final class Boot {
    /** Tells the virtual machine that {@link #shutdown} has work to do. */
    static boolean hasHooks;

    private static Hook hooks;
    private static boolean shuttingDown;
    private static boolean isExitForbidden;

    private Boot() {}

    static void main() {
        Thread main = new Thread("main");
        Vm.adopt(main, "main");
        String[] arguments = new String[Vm.argumentCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Vm.argument(i);
        }
        try {
            Vm.invokeMain(arguments);
        } catch (Throwable failure) {
            handleUncaught(main, failure);
        }
    }

    static void thread(Thread thread) {
        try {
            thread.run();
        } catch (Throwable failure) {
            handleUncaught(thread, failure);
        }
    }

    /** Gives an exception that has ended the current thread's work to that thread's handler. */
    @Preemptible("the JDK too prints the report in pieces")
    public static void handleUncaught(Thread thread, Throwable failure) {
        try {
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
        } catch (Throwable second) {
            System.err.println("\nException: " + second.getClass().getName()
                    + " thrown from the UncaughtExceptionHandler in thread \"" + printableName(thread) + "\"");
            record(second);
        }
    }

    /** What becomes of an exception that no handler of the program takes. */
    @Preemptible("the JDK too prints the report in pieces")
    public static void reportUncaught(Thread thread, Throwable failure) {
        record(failure);
        System.err.print("Exception in thread \"" + printableName(thread) + "\" ");
        failure.printStackTrace();
    }

    /**
     * Whatever keeps a task's exception for later calls this first. A failed assertion is a finding at once,
     * since Java would say nothing of it unless somebody asked.
     */
    public static void taskFailed(Throwable failure) {
        if (failure instanceof AssertionError error && LibraryAccess.failsFirstTask(error)) {
            record(failure);
            String report = "Assertion failed in a task of thread \"" + printableName(Vm.currentThread()) + "\": "
                    + LibraryAccess.describe(failure);
            Vm.print(2, LibraryAccess.chars(report), 0, report.length());
        }
    }

    /** These messages are the VM's own, so a name must not steer the terminal through them. */
    private static String printableName(Thread thread) {
        String name = thread.getName();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < ' ' || (c >= 0x7f && c <= 0x9f)) name = name.replace(c, '?');
        }
        return name;
    }

    private static void record(Throwable failure) {
        Vm.uncaught(failure, failure.getMessage(), LibraryAccess.positions(failure));
    }

    public static void addShutdownHook(Thread thread) {
        requireRunning();
        if (thread.isAlive()) {
            throw new IllegalArgumentException("Hook already running");
        }
        for (Hook hook = hooks; hook != null; hook = hook.next) {
            if (hook.thread == thread) {
                throw new IllegalArgumentException("Hook previously registered");
            }
        }
        hooks = new Hook(thread, hooks);
        hasHooks = true;
        Vm.release(hooks);
    }

    public static boolean removeShutdownHook(Thread thread) {
        requireRunning();
        if (thread == null) {
            throw new NullPointerException();
        }
        Hook previous = null;
        for (Hook hook = hooks; hook != null; previous = hook, hook = hook.next) {
            if (hook.thread == thread) {
                if (previous == null) {
                    hooks = hook.next;
                } else {
                    previous.next = hook.next;
                }
                return true;
            }
        }
        return false;
    }

    private static void requireRunning() {
        Vm.switchPoint();
        if (shuttingDown) {
            throw new IllegalStateException("Shutdown in progress");
        }
    }

    /** A test that exits has not passed, whatever the status. */
    static void forbidExit() {
        isExitForbidden = true;
    }

    /** For a call that is about to end the program. */
    public static void failRunningTest(String call) {
        if (isExitForbidden) {
            record(new IllegalStateException(call + " was called before the test had ended"));
        }
    }

    /** Runs the hooks and ends the run. A caller that comes second never returns either. */
    public static void exit(int status) {
        Vm.switchPoint();
        failRunningTest("System.exit");
        while (shuttingDown) {
            Vm.await(Vm.currentThread(), null, Vm.FOREVER, 0);
        }
        shutdown();
        // Other threads go on until the very end, and may find the shutdown in progress.
        Vm.switchPoint();
        Vm.halt(status);
    }

    /** Starts all hooks and waits for their end. */
    static void shutdown() {
        shuttingDown = true;
        for (Hook hook = hooks; hook != null; hook = hook.next) {
            hook.start();
        }
        for (Hook hook = hooks; hook != null; hook = hook.next) {
            hook.awaitEnd();
        }
    }

    private static class Hook {
        final Thread thread;
        Hook next;

        Hook(Thread thread, Hook next) {
            this.thread = thread;
            this.next = next;
        }

        void start() {
            Vm.acquire(this);
            thread.start();
        }

        void awaitEnd() {
            while (Vm.isAlive(thread)) {
                try {
                    Vm.join(thread, Vm.FOREVER);
                } catch (InterruptedException ignored) {
                    // Nothing cuts a shutdown short.
                }
            }
        }
    }
}
