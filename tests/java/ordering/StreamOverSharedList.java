// racevm run => race ArrayList
import java.util.ArrayList;
import java.util.List;

public class StreamOverSharedList {
    public static void main(String[] args) throws Exception {
        List<Integer> numbers = new ArrayList<>();
        new Thread(() -> numbers.add(1)).start(); // <- race
        Thread.sleep(100);
        numbers.stream().mapToInt(Integer::intValue).sum(); // <- race
    }
}
