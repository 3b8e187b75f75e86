package java.nio.channels;

import java.io.IOException;
import racevm.Untracked;

/** A use of a stream from java.nio.file after it was closed. */
@Untracked
public class ClosedChannelException extends IOException {
    public ClosedChannelException() {}
}
