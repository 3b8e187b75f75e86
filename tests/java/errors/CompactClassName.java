// The class of a compact file cannot be named.
// oracle: 25
static int count;

void main() {
    CompactClassName.count++;
}
