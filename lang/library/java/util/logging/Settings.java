package java.util.logging;

import racevm.Untracked;
import racevm.Vm;

/** Logging orders nothing, but the making of a handler, formatter or filter comes before its use. */
@Untracked
final class Settings {
    private Settings() {}

    static <T> T publish(T setting) {
        if (setting != null) {
            Vm.release(setting);
        }
        return setting;
    }

    static <T> T read(T setting) {
        if (setting != null) {
            Vm.acquire(setting);
        }
        return setting;
    }
}
