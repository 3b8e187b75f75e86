package java.lang;

import java.io.Serializable;
import racevm.Untracked;
import racevm.Vm;

/** One frame of a stack trace. */
@Untracked
public final class StackTraceElement implements Serializable {
    private static final int MAX_DEPTH = 1024;
    private static final int NATIVE_LINE = -2;

    private final String className;
    private final String methodName;
    private final String fileName;
    private final int lineNumber;

    public StackTraceElement(String className, String methodName, String fileName, int lineNumber) {
        if (className == null || methodName == null) {
            throw new NullPointerException(className == null ? "Declaring class is null" : "Method name is null");
        }
        this.className = className;
        this.methodName = methodName;
        this.fileName = fileName;
        this.lineNumber = lineNumber;
    }

    static StackTraceElement[] at(int[] positions) {
        StackTraceElement[] trace = new StackTraceElement[Math.min(positions.length, MAX_DEPTH)];
        for (int i = 0; i < trace.length; i++) {
            int at = positions[i];
            trace[i] = new StackTraceElement(Vm.frameClass(at), Vm.frameMethod(at), Vm.frameFile(at), Vm.frameLine(at));
        }
        return trace;
    }

    public String getClassName() {
        return className;
    }

    public String getMethodName() {
        return methodName;
    }

    public String getFileName() {
        return fileName;
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public boolean isNativeMethod() {
        return lineNumber == NATIVE_LINE;
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof StackTraceElement)) {
            return false;
        }
        StackTraceElement that = (StackTraceElement) other;
        return lineNumber == that.lineNumber && className.equals(that.className) && methodName.equals(that.methodName)
                && (fileName == null ? that.fileName == null : fileName.equals(that.fileName));
    }

    @Override
    public int hashCode() {
        return (className.hashCode() * 31 + methodName.hashCode()) * 31 + lineNumber;
    }

    @Override
    public String toString() {
        String module = className.startsWith("java.") ? "java.base/" : "";
        return module + className + "." + methodName + "(" + place() + ")";
    }

    private String place() {
        if (isNativeMethod()) {
            return "Native Method";
        }
        return fileName == null ? "Unknown Source" : lineNumber < 0 ? fileName : fileName + ":" + lineNumber;
    }
}
