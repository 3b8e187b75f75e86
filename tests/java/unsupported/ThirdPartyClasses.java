// Classes of other people's libraries, however they are named.
// no oracle: it needs their jars.
import com.google.common.util.concurrent.RateLimiter;
import de.example.physics.Body;
import javafx.scene.control.*;
import org.slf4j.*;

public class ThirdPartyClasses {
    public static void main(String[] args) {
        RateLimiter limiter = RateLimiter.create(2);
        limiter.acquire();
        Body body;
        new Button("start");
        IMarkerFactory markers;
        org.apache.commons.lang3.StringUtils.reverse("abc");
    }
}
