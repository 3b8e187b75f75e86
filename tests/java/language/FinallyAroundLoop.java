// A jump out of a loop runs a copy of the finally block, which must not rely on what the loop left alone.
// racevm run => clean
public class FinallyAroundLoop {
    public static void main(String[] args) {
        int[] numbers = new int[3];
        try {
            for (int i = 0; i < numbers.length; i++) {
                if (i == 1) return;
            }
        } finally {
            numbers = new int[7];
            System.out.println(numbers.length);
        }
    }
}
