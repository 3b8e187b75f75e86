// Members of other people's libraries, also of one that racevm has a part of.
// no oracle: it needs their jars.
import static edu.rice.pcdp.PCDP.*;
import static org.mockito.Mockito.mock;

import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

public class ThirdPartyMembers {
    public static void main(String[] args) {
        Runnable task = mock(Runnable.class);
        finish(() -> task.run());
        MDC.getMDCAdapter();
        LoggerFactory.getLogger(1, 2);
    }
}
