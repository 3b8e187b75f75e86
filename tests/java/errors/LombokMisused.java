// oracle: lombok
import lombok.*;

public class LombokMisused {
    @Value
    static class Frozen {
        int n;
    }

    public static void main(String[] args) {
        new Frozen(1).setN(2);
        new Frozen();
    }
}
