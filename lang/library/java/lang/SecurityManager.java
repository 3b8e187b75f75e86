package java.lang;

import racevm.Untracked;

/** There never is one. Home-made thread factories name it when they ask for a group. */
@Untracked
public class SecurityManager {
    public ThreadGroup getThreadGroup() {
        return Thread.currentThread().getThreadGroup();
    }
}
