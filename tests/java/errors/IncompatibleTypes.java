// Values are assigned to variables that cannot hold them.
import java.util.ArrayList;
import java.util.List;

public class IncompatibleTypes {
    public static void main(String[] args) {
        int count = "3";
        float half = 0.5;
        Long total = 0;
        Thread thread = new Object();
        if (count = 1) {}
        List<Object> all = new ArrayList<String>();
    }
}
