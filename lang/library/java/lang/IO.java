package java.lang;

import java.io.BufferedReader;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStreamReader;

/** Lines to and from the console, for small programs. */
public final class IO {
    private static BufferedReader input;

    private IO() {}

    public static void println(Object value) {
        System.out.println(value);
    }

    public static void println() {
        System.out.println();
    }

    public static void print(Object value) {
        System.out.print(value);
        System.out.flush();
    }

    /** The next line without its end, or null if there is none. */
    public static String readln() {
        try {
            return input().readLine();
        } catch (IOException failure) {
            throw new IOError(failure);
        }
    }

    public static String readln(String prompt) {
        print(prompt);
        return readln();
    }

    private static synchronized BufferedReader input() {
        if (input == null) {
            input = new BufferedReader(new InputStreamReader(System.in));
        }
        return input;
    }
}
