package java.nio.charset;

import java.io.IOException;
import racevm.Untracked;

/** Text that cannot be encoded, or bytes that cannot be decoded. */
@Untracked
public class CharacterCodingException extends IOException {
    public CharacterCodingException() {}
}
