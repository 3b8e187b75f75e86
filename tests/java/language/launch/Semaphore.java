// A compact file: its class has the name of the file, which hides nothing.
// racevm run => clean
// oracle: 25
import static java.lang.Math.max;

static int runs;
final Semaphore permits = new Semaphore(2);
private String greeting = greet("field");

record Point(int x) {}

class Worker implements Runnable {
    public void run() {
        IO.println(greeting + " " + permits.availablePermits() + " " + getClass().getName());
    }
}

String greet(String whom) {
    return "hello " + whom + " " + ++runs;
}

void main() {
    IO.println("not this one");
}

void main(String[] args) {
    new Worker().run();
    IO.println(getClass().getName() + " " + args.length + " " + new Point(max(1, 2)));
    IO.println(Stream.of(1, 2).map(BigInteger::valueOf).collect(Collectors.toList()) + " " + Duration.ofSeconds(3));
}
