package java.lang.management;

import racevm.Untracked;

/** The process's name, which programs print so that the user can attach a tool. */
@Untracked
public final class RuntimeMXBean {
    RuntimeMXBean() {}

    public long getPid() {
        return ProcessHandle.current().pid();
    }

    public String getName() {
        return getPid() + "@localhost";
    }
}
