// The generated code must not name the class of a compact file.
// racevm run => clean
// no oracle: Debian's Lombok does not run on JDK 25
import lombok.SneakyThrows;
import lombok.Value;

@Value
static class Point {
    int x;
}

@SneakyThrows
void main() {
    Thread.sleep(1);
    IO.println(new Point(1).equals(new Point(1)) + " " + new Point(1).equals(new Point(2)));
}
