// Which constructors and builders the annotations give, alone and together.
// racevm run => clean
// oracle: lombok
import java.io.IOException;
import java.util.*;
import lombok.*;

public class Constructing {
    static int serial;

    @Data
    static class Required {
        final int id;
        final int fixed = 1;
        @NonNull String name;
        @NonNull String given = "g";
        int free;
    }

    @ToString
    @NoArgsConstructor(force = true)
    @RequiredArgsConstructor(staticName = "of")
    @AllArgsConstructor(access = AccessLevel.PROTECTED)
    static class Three<T extends Number> {
        final T value;
        final byte mark;
        final boolean on;
        double weight = 1.5;
    }

    @Data
    static class Written {
        final int n;

        Written() {
            n = 3;
        }
    }

    @Data
    @Builder(toBuilder = true)
    @NoArgsConstructor
    @AllArgsConstructor
    static class Order {
        @Builder.Default int number = ++serial;
        @Builder.Default int[] sizes = {1, 2};
        @Builder.Default Runnable hook = null;
        @NonNull String item;

        Order(String item) {
            this.item = item;
        }
    }

    @Value
    @Builder(builderMethodName = "start", buildMethodName = "end", builderClassName = "Maker", setterPrefix = "with")
    static class Generic<K, V extends Comparable<V>> {
        K key;
        @Builder.Default List<V> values = new ArrayList<>();
    }

    @Builder
    record Range(int from, @NonNull Integer to) {
        static class RangeBuilder {
            RangeBuilder from(int from) {
                this.from = Math.max(from, 0);
                return this;
            }
        }
    }

    @ToString
    static class Parsed {
        int n;

        @Builder
        Parsed(@NonNull String digits, int radix) throws IOException {
            n = Integer.parseInt(digits, radix);
        }
    }

    static void refused(Runnable action) {
        try {
            action.run();
            System.out.println("accepted");
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
    }

    public static void main(String[] args) throws IOException {
        System.out.println(new Required(1, "n") + " " + new Written());
        System.out.println(new Three<>() + " " + Three.of(1, (byte) 4, true) + " " + new Three<>(2L, (byte) 5, false, 0));
        Order order = Order.builder().item("tea").build();
        System.out.println(order + " " + order.toBuilder().number(9).build());
        System.out.println(new Order() + " " + new Order("own") + " " + serial);
        Order.OrderBuilder builder = Order.builder().sizes(new int[1]);
        System.out.println(builder);
        System.out.println(Generic.<String, Integer>start().withKey("k").end());
        System.out.println(Range.builder().from(-4).to(2).build());
        System.out.println(Parsed.builder().digits("ff").radix(16).build());
        refused(() -> new Required(1, null));
        refused(builder::build);
        refused(() -> builder.item(null));
        refused(() -> new Range(0, null));
        refused(() -> Parsed.builder().digits(null));
    }
}
