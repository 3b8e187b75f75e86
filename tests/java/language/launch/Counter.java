// A compact file may declare a class of its own name.
// racevm run => clean
// oracle: 25
class Counter {
    int count;
}

static void main() {
    IO.println(Counter.class.getName());
}
