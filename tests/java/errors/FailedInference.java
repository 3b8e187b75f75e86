// No type argument makes these calls fit.
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class FailedInference {
    public static void main(String[] args) {
        List<String> names = List.of(1, 2);
        Collections.sort(new ArrayList<Object>());
    }
}
