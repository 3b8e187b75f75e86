// Methods outside a class are Java 21, and javac 17 rejects them too.
void main() {
    System.out.println("hello");
}
