package java.util.concurrent.locks;

import java.io.Serializable;
import racevm.Untracked;

@Untracked
public abstract class AbstractOwnableSynchronizer implements Serializable {
    private Thread exclusiveOwner;

    protected AbstractOwnableSynchronizer() {}

    protected final void setExclusiveOwnerThread(Thread thread) {
        exclusiveOwner = thread;
    }

    protected final Thread getExclusiveOwnerThread() {
        return exclusiveOwner;
    }
}
