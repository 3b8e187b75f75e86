// Generated toString, equals and hashCode give what Lombok's give.
// racevm run => clean
// oracle: lombok
import java.util.*;
import lombok.*;
import lombok.experimental.NonFinal;

public class ObjectMethods {
    @Data
    static class Everything {
        static int shared = 1;
        String text = "t", nothing;
        Integer boxed = 300;
        long big = 1L << 40;
        double real = 0.1;
        float small = -0f;
        boolean yes = true, no;
        char letter = 'c';
        byte tiny = -3;
        int[] flat = {1, 2};
        char[] letters = {'a'};
        String[][] deep = {{"a"}, null};
        transient int cache = 9;
        int $internal = 5;
        List<String> list = List.of("x");
    }

    @Data
    static class Base {
        int id = 1;

        public long getId() {
            return id + 100;
        }
    }

    @ToString(callSuper = true)
    @EqualsAndHashCode(callSuper = true)
    static class Derived extends Base {
        int extra = 2;
        @ToString.Exclude @EqualsAndHashCode.Exclude int noise;
    }

    @ToString(onlyExplicitlyIncluded = true)
    @EqualsAndHashCode(onlyExplicitlyIncluded = true)
    static class Chosen {
        @ToString.Include int a = 1;
        @ToString.Include(name = "first", rank = 2) @EqualsAndHashCode.Include int b = 2;
        int c = 3;
    }

    @ToString(of = {"c", "a"}, includeFieldNames = false, doNotUseGetters = true)
    @EqualsAndHashCode(exclude = "a")
    static class Listed {
        int a = 1, b = 2, c = 3;

        int getC() {
            return 30;
        }
    }

    @Value(staticConstructor = "of")
    static class Box<T> {
        T content;
        @NonFinal int uses;
        String kind = "box";
    }

    @Data
    static class Empty {}

    @Data
    static class OwnHash {
        int n;

        @Override
        public int hashCode() {
            return 7;
        }
    }

    @ToString
    enum Plain {
        A
    }

    @ToString
    @AllArgsConstructor
    enum Rich {
        B(2);

        final int n;
    }

    @Data
    class Inner {
        int text = 1, o = 2, other = 3, hash = 4, value = 5;
    }

    public static void main(String[] args) {
        @Data
        class Local {
            int n;
        }
        Object[] all = {new Everything(), new Base(), new Derived(), new Chosen(), new Listed(), Box.of("s", 1),
            new Empty(), new OwnHash(), new ObjectMethods().new Inner(), new Local()};
        for (Object each : all) {
            System.out.println(each + " " + each.hashCode() + " " + each.equals(each) + " " + each.equals(null));
        }
        System.out.println(Plain.A + " " + Rich.B);
        Everything one = new Everything(), two = new Everything();
        two.setCache(0);
        System.out.println(one.equals(two));
        two.setSmall(0f);
        System.out.println(one.equals(two));
        one.setSmall(Float.NaN);
        two.setSmall(Float.NaN);
        System.out.println(one.equals(two));
        two.getDeep()[0][0] = "b";
        System.out.println(one.equals(two));
        Derived noisy = new Derived();
        noisy.noise = 1;
        System.out.println(List.of(new Base().equals(noisy), noisy.equals(new Base()), noisy.equals(new Derived())));
        System.out.println(new OwnHash().equals(new OwnHash()) + " " + Box.of(1, 1).equals(Box.of(1, 1)));
        System.out.println(new HashSet<>(List.of(Box.of("x", 1), Box.of("y", 2), Box.of("z", 3), Box.of("x", 1))));
    }
}
