// An array with an initialiser can be indexed on the spot.
// racevm run => clean
public class IndexedCreation {
    public static void main(String[] args) {
        System.out.println(new String[] {"even", "odd"}[args.length + 1]);
        System.out.println(new int[][] {{1, 2}, {3, 4}}[1][0]++ + new int[2][3].length);
    }
}
