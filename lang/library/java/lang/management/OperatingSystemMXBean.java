package java.lang.management;

import racevm.Untracked;

/** The fixed machine that {@link Runtime} describes. */
@Untracked
public final class OperatingSystemMXBean {
    OperatingSystemMXBean() {}

    public int getAvailableProcessors() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Negative, which means that it is not measured. */
    public double getSystemLoadAverage() {
        return -1;
    }
}
