// Type arguments are inferred through nested calls, lambdas and method references, and decide among overloads.
// racevm run => clean
import java.io.IOException;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

public class Inference {
    static final boolean FOREVER = true;

    record Person(String name, int age) {}

    interface Risky<T, E extends Exception> {
        T get() throws E;
    }

    static class Box<T> {
        class View {
            T get() { return value; }
        }

        T value;

        Box(T value) { this.value = value; }

        <U> Box<U> map(Function<? super T, ? extends U> f) { return new Box<>(f.apply(value)); }

        <U> Box<List<U>> wrap(Box<U> other) { return other.map(List::of); }
    }

    static <T> T id(T value) { return value; }

    static <T, E extends Exception> T attempt(Risky<T, E> risky) throws E { return risky.get(); }

    static <A, B, C> C backwards(Function<B, C> second, Function<A, B> first, A start) {
        return second.apply(first.apply(start));
    }

    static <C extends Collection<String>> C filled(Supplier<C> factory) {
        C collection = factory.get();
        Collections.addAll(collection, "b", "a");
        return collection;
    }

    @SafeVarargs
    static <T> String arrayOf(T... values) { return values.getClass().getSimpleName(); }

    static String task(Runnable task) { return "Runnable"; }

    static <T> String task(Callable<T> task) { return "Callable"; }

    static String measure(ToIntFunction<String> f) { return "int"; }

    static String measure(Function<String, Integer> f) { return "Integer"; }

    static String kind(long value) { return "long"; }

    static String kind(Number value) { return "Number"; }

    static String kind(Object value) { return "Object"; }

    static void nothing() {}

    static void overloadsByLambda() {
        System.out.println(task(() -> nothing()) + " " + task(() -> id(1)) + " " + task(() -> {}));
        System.out.println(task(Inference::nothing) + " " + task(Object::new));
        System.out.println(task(() -> { throw new IOException(); }));
        System.out.println(task(() -> { while (FOREVER) Thread.sleep(1); }));
        System.out.println(task(() -> { while (true) if (FOREVER) break; }));
        System.out.println(measure(String::length) + " " + measure((String s) -> Integer.valueOf(s)));
    }

    static void overloadsByResult() {
        System.out.println(kind(1) + " " + kind(id(1)) + " " + kind(id("a")));
        System.out.println(kind(List.of(1, 2.0).get(0)) + " " + kind(List.of(1, "a").get(0)));
        System.out.println(arrayOf(1, 2) + " " + arrayOf(1, 2.0) + " " + arrayOf(id("a")) + " " + arrayOf());
        long widened = id(id('a'));
        System.out.println(widened);
    }

    static void chains() {
        List<Person> people = new ArrayList<>(List.of(new Person("Bo", 30), new Person("Al", 30), new Person("Cy", 20)));
        people.sort(Comparator.comparing(Person::age).reversed().thenComparing(person -> person.name()));
        System.out.println(people);
        Map<Integer, List<String>> byAge = new TreeMap<>(Comparator.reverseOrder());
        people.forEach(person -> byAge.computeIfAbsent(person.age(), age -> new ArrayList<>()).add(person.name()));
        System.out.println(Collections.min(byAge.entrySet(), Comparator.comparing(Map.Entry::getKey)));
        System.out.println(filled(TreeSet::new).first() + filled(ArrayList::new).get(0));
        Box<String> box = new Box<>("four");
        Box<Integer>.View view = box.map(String::length).new View();
        System.out.println(view.get() + box.wrap(new Box<>(2)).value.get(0));
        System.out.println(box.map(text -> new Object() { int size = text.length(); }).map(it -> it.size * 2).value);
        System.out.println(backwards((String text) -> text.length(), number -> "n" + number, 123) + 1);
    }

    static void thrownTypes() {
        System.out.println(attempt(() -> "unchecked").length());
        try {
            attempt(() -> { throw new IOException("inferred"); });
        } catch (IOException e) {
            System.out.println(e.getMessage());
        }
    }

    public static void main(String[] args) {
        overloadsByLambda();
        overloadsByResult();
        chains();
        thrownTypes();
    }
}
