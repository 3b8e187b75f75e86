package racevm;

/** What the steps of one row or repetition of a test share, or those of the class as a whole. */
@Untracked
public final class TestCall {
    final Class<?> testClass;

    /** The object of the outermost test class, then those of the nested ones. */
    private final Object[] instances;

    /** Null for the class as a whole. */
    String method;

    String displayName;
    String[] tags;
    Object[] arguments = {};
    int repetition;
    int repetitions;

    public TestCall(Class<?> testClass, int depth, String displayName, String... tags) {
        this(testClass, new Object[depth], displayName, tags);
    }

    private TestCall(Class<?> testClass, Object[] instances, String displayName, String[] tags) {
        this.testClass = testClass;
        this.instances = instances;
        this.displayName = displayName;
        this.tags = tags;
    }

    /** A call of a method, which starts with the objects that all tests of the class share. */
    TestCall of(String method, String displayName, String[] tags) {
        TestCall call = new TestCall(testClass, (Object[]) Vm.copy(instances), displayName, tags);
        call.method = method;
        return call;
    }

    public Object instance(int level) {
        return instances[level];
    }

    public void setInstance(int level, Object instance) {
        instances[level] = instance;
    }

    public Object argument(int index) {
        if (index >= arguments.length) {
            throw new IllegalArgumentException("The row " + displayName + " has no value for parameter " + index);
        }
        return arguments[index];
    }

    /** JUnit 4 takes no row with values to spare. */
    public void requireArguments(int count) {
        if (arguments.length != count) {
            throw new IllegalArgumentException("wrong number of arguments");
        }
    }
}
