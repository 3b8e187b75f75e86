// Arrays of all shapes: defaults, initialisers, cloning, covariance and bounds.
// racevm run => clean
public class ArrayCreation {
    public static void main(String[] args) {
        System.out.println(new int[1][0].length + " " + (new long[1])[0] + (new double[1])[0] + (new boolean[1])[0] + (new String[1])[0]);
        int[][][] cube = new int[2][3][];
        cube[1][2] = new int[] {4, 5};
        int[] rows[] = {{1}, {}, {2, 3,}, null}, flat = {9};
        System.out.println(cube[0][0] + " " + cube[1][2][1] + " " + cube[1].length + " " + rows[2][1] + " " + rows[3] + " " + flat[0]);
        int[][] copy = rows.clone();
        copy[0][0] = 8;
        copy[1] = flat;
        System.out.println(rows[0][0] + " " + rows[1].length + " " + (copy != rows) + " " + copy.equals(rows));
        byte[] bytes = {-128, 127};
        short[] shorts = {-1};
        char[] chars = {'h', 105, '\uffff'};
        float[] floats = {1, 2.5f, 'a'};
        bytes[1]++;
        System.out.println(bytes[1] + " " + shorts[0] + " " + chars['\1'] + (int) chars[2] + " " + floats[2]);
        Object[] objects = new String[1];
        Object any = rows;
        System.out.println((any instanceof Object[]) + " " + (any instanceof int[]) + " " + (objects instanceof Comparable[]) + " " + (any instanceof Cloneable));
        try {
            objects[0] = 1;
        } catch (ArrayStoreException e) {
            System.out.println(e);
        }
        try {
            flat[-1] = 0;
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e);
        }
        try {
            cube = new int[0][-2][];
        } catch (NegativeArraySizeException e) {
            System.out.println(e);
        }
    }
}
