package junit.framework;

/** The parent of JUnit 3's test classes, whose tests are the public methods that start with "test". */
public abstract class TestCase extends Assert {
    private String name;

    public TestCase() {}

    public TestCase(String name) {
        this.name = name;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    protected void setUp() throws Exception {}

    protected void tearDown() throws Exception {}

    @Override
    public String toString() {
        return name + "(" + getClass().getName() + ")";
    }
}
