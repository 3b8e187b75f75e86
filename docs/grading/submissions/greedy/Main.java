public class Main {
    public static void main(String[] args) {
        Object[] hoard = null;
        while (true) {
            hoard = new Object[] {hoard, new long[100_000]};
        }
    }
}
