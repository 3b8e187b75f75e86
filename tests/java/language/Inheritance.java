// Methods are dispatched by the object; fields, static and private methods by the type.
// racevm run => clean
public class Inheritance {
    static abstract class Animal {
        String name = "animal";
        static String kind() { return "Animal"; }
        private String secret() { return "animal's"; }
        abstract String sound();
        Animal self() { return this; }
        @Override public String toString() { return name + " " + sound() + " " + secret() + " " + kind(); }
    }

    static class Dog extends Animal {
        String name = "dog";
        static String kind() { return "Dog"; }
        String secret() { return "dog's"; }
        String sound() { return "woof"; }
        @Override Dog self() { return this; }
    }

    static final class Puppy extends Dog implements Cloneable {
        int[] toys = {1};
        String sound() { return super.sound() + "!" + ((Dog) this).name + ((Animal) this).name + super.name; }
        Puppy copy() throws CloneNotSupportedException { return (Puppy) super.clone(); }
    }

    public static void main(String[] args) throws Exception {
        Puppy puppy = new Puppy();
        Animal animal = puppy;
        System.out.println(animal);
        System.out.println(animal.name + " " + puppy.self().name + " " + animal.self().name + " " + animal.kind() + " " + Puppy.kind());
        System.out.println((puppy.copy() != puppy) + " " + (puppy.copy().toys == puppy.toys));
        System.out.println((animal instanceof Dog) + " " + (new Dog() instanceof Puppy) + " " + (null instanceof Dog) + " " + (Dog) null);
        try {
            puppy = (Puppy) new Dog();
        } catch (ClassCastException e) {
            System.out.println("not a puppy");
        }
    }
}
