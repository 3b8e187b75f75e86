package racevm;

/** A test, which is called once, once for each of its rows, or repeatedly. */
@Untracked
public final class TestMethod {
    /** Makes the calls of a parameterised test. */
    public interface Rows {
        TestRows make(TestCall ofClass) throws Throwable;
    }

    final String name;
    final TestStep body;
    private final String displayName;
    private final String[] tags;
    private Rows source;
    private TestRows rows;
    private int repetitions;
    private int repetitionsToRun = 1;
    private String repetitionPattern;

    public TestMethod(String name, String displayName, TestStep body, String... tags) {
        this.name = name;
        this.displayName = displayName;
        this.body = body;
        this.tags = tags;
    }

    public void setRows(Rows source) {
        this.source = source;
    }

    public void setRepetitions(int repetitions, int toRun, String pattern) {
        this.repetitions = repetitions;
        repetitionsToRun = toRun;
        repetitionPattern = pattern;
        if (toRun < repetitions) {
            Vm.simplified("repetitions", "a repeated test was run fewer times than it asks for");
        }
    }

    public void makeRows(TestCall ofClass) throws Throwable {
        if (source != null && rows == null) {
            rows = source.make(ofClass);
        }
    }

    int callCount() {
        return rows != null ? rows.count() : repetitionsToRun;
    }

    TestCall call(int index, TestCall ofClass) {
        TestCall call = ofClass.of(name, displayName, tags);
        if (rows != null) {
            rows.fill(call, index);
        } else if (repetitions > 0) {
            call.repetition = index + 1;
            call.repetitions = repetitions;
            call.displayName = repetitionPattern
                    .replace("{displayName}", displayName)
                    .replace("{currentRepetition}", String.valueOf(call.repetition))
                    .replace("{totalRepetitions}", String.valueOf(repetitions));
        }
        return call;
    }
}
