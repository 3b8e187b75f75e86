// Making a string reads the program's array.
// racevm run => race char[]

public class StringFromSharedChars {
    public static void main(String[] args) throws Exception {
        char[] chars = new char[2];
        new Thread(() -> chars[1] = 'x').start(); // <- race
        new String(chars); // <- race
    }
}
