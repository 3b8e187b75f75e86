package java.lang;

import racevm.Boot;
import racevm.Garbage;
import racevm.Mark;
import racevm.Untracked;
import racevm.Vm;

/** The machine as a program sees it. Its figures are fixed, so that a run is the same everywhere. */
@Untracked
public class Runtime {
    private static final long MEGABYTE = 1 << 20;
    private static final Runtime INSTANCE = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() {
        return INSTANCE;
    }

    public static Version version() {
        return Version.CURRENT;
    }

    public int availableProcessors() {
        return 4;
    }

    public long maxMemory() {
        return 2048 * MEGABYTE;
    }

    public long totalMemory() {
        return 256 * MEGABYTE;
    }

    public long freeMemory() {
        return 250 * MEGABYTE;
    }

    public void gc() {
        Garbage.collect();
    }

    @Mark.LetsOtherCodeRun
    public void addShutdownHook(Thread hook) {
        Boot.addShutdownHook(hook);
    }

    public boolean removeShutdownHook(Thread hook) {
        return Boot.removeShutdownHook(hook);
    }

    public void exit(int status) {
        Boot.exit(status);
    }

    public void halt(int status) {
        Vm.switchPoint();
        Boot.failRunningTest("Runtime.halt");
        Vm.halt(status);
    }

    /** The release that the property java.version names. */
    public static final class Version {
        private static final Version CURRENT = new Version();

        private Version() {}

        public int feature() {
            return 17;
        }

        @Override
        public String toString() {
            return Integer.toString(feature());
        }
    }
}
