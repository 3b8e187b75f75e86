// A try has neither catch nor finally.
public class TryAlone {
    public static void main(String[] args) {
        try {
            System.out.println();
        }
    }
}
