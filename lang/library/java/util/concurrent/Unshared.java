package java.util.concurrent;

import racevm.Untracked;
import racevm.Vm;

/** An iterator, which is for one thread at a time. The detector cannot check that, since this is system code. */
@Untracked
abstract class Unshared {
    private Thread user;

    final void noteUser() {
        if (user != null && user != Vm.currentThread()) {
            Vm.simplified("shared-iterator", "two threads used one iterator of a concurrent collection, where races are not seen");
        }
        user = Vm.currentThread();
    }
}
