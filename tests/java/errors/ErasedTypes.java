// Code needs type arguments at run time.
public class ErasedTypes {
    static class Buffer<T> {
        static T shared;
        T[] slots = new T[4];
        T first = new T();

        boolean holds(Object value) {
            return value instanceof T;
        }
    }

    public static void main(String[] args) {}
}
