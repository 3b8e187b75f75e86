package java.lang.management;

import racevm.Untracked;

@Untracked
public class ManagementFactory {
    private static final ThreadMXBean THREADS = new ThreadMXBean();
    private static final RuntimeMXBean RUNTIME = new RuntimeMXBean();
    private static final OperatingSystemMXBean SYSTEM = new OperatingSystemMXBean();

    private ManagementFactory() {}

    public static ThreadMXBean getThreadMXBean() {
        return THREADS;
    }

    public static RuntimeMXBean getRuntimeMXBean() {
        return RUNTIME;
    }

    public static OperatingSystemMXBean getOperatingSystemMXBean() {
        return SYSTEM;
    }
}
