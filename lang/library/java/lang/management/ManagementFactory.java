package java.lang.management;

import racevm.Untracked;

@Untracked
public class ManagementFactory {
    private static final ThreadMXBean THREADS = new ThreadMXBean();

    private ManagementFactory() {}

    public static ThreadMXBean getThreadMXBean() {
        return THREADS;
    }
}
