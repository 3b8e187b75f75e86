// A program's own annotation hides the one of Lombok that a wildcard imports.
// racevm run => clean
// oracle: lombok
import lombok.*;

@interface Cleanup {}

public class OwnAnnotations {
    @Cleanup @Getter static int n = 1;

    public static void main(String[] args) {
        System.out.println(getN());
    }
}
