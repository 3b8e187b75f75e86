package racevm;

/**
 * Runs tests of one class, with their lifecycle. The compiler writes a {@code main} that fills in a plan.
 *
 * <p>That program takes one optional argument: the number of the only row of the last test to run, counted
 * from 1, or {@code rows} to list its rows instead.
 */
@Untracked
@Preemptible("only the main thread runs a plan")
public final class TestPlan {
    /** These start the lines on standard error that `racevm test` reads. */
    private static final String ROW = "racevm: row ", SKIPPED = "racevm: skipped: ";

    /** For the class as a whole, and for each call of a test. */
    public final Lifecycle all = new Lifecycle(), each = new Lifecycle();

    private final TestCall ofClass;
    private TestStep tests = call -> {};
    private TestMethod last;
    private String selection;

    public TestPlan(TestCall ofClass) {
        this.ofClass = ofClass;
    }

    public void add(TestMethod test) {
        tests = both(tests, call -> runTest(test, test == last ? selection : null));
        last = test;
    }

    /** Runs the plans and ends the program, whatever threads the tests have left behind. */
    public static void runAll(String[] arguments, TestPlan... plans) {
        Boot.forbidExit();
        for (TestPlan plan : plans) {
            plan.selection = arguments.length > 0 ? arguments[0] : null;
            try {
                plan.all.run(plan.ofClass, plan.tests);
            } catch (Throwable failure) {
                conclude(failure);
            }
        }
        Vm.switchPoint();
        Vm.halt(0);
    }

    private void runTest(TestMethod test, String row) throws Throwable {
        test.makeRows(ofClass);
        int count = test.callCount();
        if ("rows".equals(row)) {
            for (int index = 0; index < count; index++) {
                tell(ROW + test.call(index, ofClass).displayName);
            }
            Vm.halt(0);
        }
        boolean hasRun = false;
        for (int index = 0; index < count; index++) {
            if (row == null || row.equals(String.valueOf(index + 1))) {
                hasRun = true;
                runCall(test.call(index, ofClass), test.body);
            }
        }
        if (!hasRun) {
            throw new IllegalArgumentException(test.name + " has no row" + (count == 0 ? "s" : " " + row));
        }
    }

    private void runCall(TestCall call, TestStep body) {
        try {
            each.run(call, body);
        } catch (Throwable failure) {
            conclude(failure);
        }
        Vm.isInterrupted(Vm.currentThread(), true);
    }

    private static void conclude(Throwable failure) {
        if (failure instanceof TestAborted) {
            tell(SKIPPED + failure.getMessage());
        } else {
            fail(failure);
        }
    }

    /** Goes past the uncaught-exception handlers, since a test may have installed one that takes everything. */
    static void fail(Throwable failure) {
        Boot.reportUncaught(Vm.currentThread(), failure);
        Vm.halt(1);
    }

    /** Goes past {@code System.err}, which a test may have replaced. */
    private static void tell(String line) {
        char[] text = LibraryAccess.chars(line.replace('\n', ' ') + "\n");
        Vm.print(2, text, 0, text.length);
    }

    private static TestStep both(TestStep first, TestStep second) {
        return call -> {
            first.run(call);
            second.run(call);
        };
    }

    /** The first failure counts, unless it only skips the test. */
    private static void runThenAlways(TestCall call, TestStep first, TestStep second) throws Throwable {
        try {
            first.run(call);
        } catch (Throwable failure) {
            try {
                second.run(call);
            } catch (Throwable later) {
                if (failure instanceof TestAborted) {
                    throw later;
                }
                if (later != failure) {
                    failure.addSuppressed(later);
                }
            }
            throw failure;
        }
        second.run(call);
    }

    /** The steps around something. Each kind runs in the order in which it was added. */
    public static final class Lifecycle {
        private TestStep preparation = call -> {};
        private TestStep before = call -> {};
        private TestStep after = call -> {};
        private TestStep.Wrapper wrapper = (call, inner) -> inner.run(call);

        /** If this step fails, no other runs. */
        public void prepare(TestStep step) {
            preparation = both(preparation, step);
        }

        public void before(TestStep step) {
            before = both(before, step);
        }

        /** This step runs even if earlier ones have failed. */
        public void after(TestStep step) {
            TestStep earlier = after;
            after = call -> runThenAlways(call, earlier, step);
        }

        /** Goes around all but the preparation, and around the wrappers so far. */
        public void wrap(TestStep.Wrapper outer) {
            TestStep.Wrapper earlier = wrapper;
            wrapper = (call, inner) -> outer.run(call, same -> earlier.run(same, inner));
        }

        void run(TestCall call, TestStep body) throws Throwable {
            preparation.run(call);
            wrapper.run(call, same -> runThenAlways(same, both(before, body), after));
        }
    }
}
