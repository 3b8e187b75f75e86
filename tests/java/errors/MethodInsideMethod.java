// A method is declared inside another.
public class MethodInsideMethod {
    public static void main(String[] args) {
        void work() {
        }
    }
}
