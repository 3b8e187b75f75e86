// An array is created with neither length nor elements.
public class ArrayDimensionMissing {
    public static void main(String[] args) {
        int[] counts = new int[];
    }
}
