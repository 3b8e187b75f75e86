// oracle: lombok
import java.util.List;
import lombok.*;
import lombok.experimental.SuperBuilder;

@SuperBuilder
public class LombokBeyondOurs {
    @Singular List<String> names;
    @Getter(lazy = true) private final int answer = 42;
    @Getter(onMethod_ = @Synchronized) int guarded;
    @Getter(onMethod = @__(@Deprecated)) int old;

    @ToString.Include
    int size() {
        return names.size();
    }

    public static void main(String[] args) {
        @Cleanup java.util.Scanner input = new java.util.Scanner("");
    }
}
