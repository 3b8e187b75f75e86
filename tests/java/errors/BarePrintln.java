// oracle: 25
void main() {
    println("hello");
}
