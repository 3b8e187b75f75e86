public class Main {
    public static void main(String[] args) {
        for (long i = 0; i >= 0; i++) {
            System.out.println(i);
        }
    }
}
