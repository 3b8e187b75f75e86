// An array that the program hands to the library is still the program's.
// racevm run --seed 1 => race char[] int[] String[]
// racevm run --seed 2 => race char[] int[] String[]
import java.util.Arrays;
import java.util.List;

public class RaceOnArrayInLibrary {
    public static void main(String[] args) throws InterruptedException {
        int[] numbers = new int[2];
        char[] letters = new char[2];
        String[] words = new String[2];
        List<String> view = Arrays.asList(words);
        new Thread(() -> {
            Arrays.fill(numbers, 7);
            letters[0] = 'a';
            view.set(0, "word");
        }).start();
        Thread.sleep(10);
        Arrays.toString(numbers);
        new StringBuilder().append(letters);
        view.get(0);
    }
}
