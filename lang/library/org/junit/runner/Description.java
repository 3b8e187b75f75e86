package org.junit.runner;

/** Tells a rule which test or class it is around. */
public class Description {
    private final Class<?> testClass;
    private final String method;

    private Description(Class<?> testClass, String method) {
        this.testClass = testClass;
        this.method = method;
    }

    public static Description createSuiteDescription(Class<?> testClass) {
        return new Description(testClass, null);
    }

    public static Description createTestDescription(Class<?> testClass, String method) {
        return new Description(testClass, method);
    }

    public Class<?> getTestClass() {
        return testClass;
    }

    public String getClassName() {
        return testClass.getName();
    }

    public String getMethodName() {
        return method;
    }

    public String getDisplayName() {
        return isTest() ? method + "(" + getClassName() + ")" : getClassName();
    }

    public boolean isTest() {
        return method != null;
    }

    public boolean isSuite() {
        return !isTest();
    }

    @Override
    public String toString() {
        return getDisplayName();
    }
}
