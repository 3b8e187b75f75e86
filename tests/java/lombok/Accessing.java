// The names, modifiers and bodies of getters, setters and withers.
// racevm run => clean
// oracle: lombok
import static lombok.AccessLevel.NONE;

import java.util.*;
import lombok.*;
import lombok.experimental.Accessors;
import lombok.experimental.FieldDefaults;
import lombok.experimental.UtilityClass;

public class Accessing {
    @Getter
    @Setter
    static class Door<T extends Comparable<T> & java.io.Serializable> {
        private boolean open, isLocked, island;
        private Boolean isHeavy;
        private int xPos, sizes[] = {1, 2};
        private Map<String, ? extends List<T>> keys = new HashMap<>();
        private final String colour = "red";
        @Getter(NONE) private int secret = 7;
        @Setter(AccessLevel.PRIVATE) private long width;
        @Getter @Setter private static int made;
        @NonNull private String owner = "Ann";
        private int written;

        public int getWritten() {
            return -written;
        }

        public void setWritten(String digits) {
            written = Integer.parseInt(digits);
        }

        String getSecret() {
            return "hidden";
        }
    }

    @Data
    @Accessors(chain = true)
    static class Chained {
        int a;
        @Accessors(fluent = true) String b;
    }

    @With
    @AllArgsConstructor
    @ToString
    @FieldDefaults(level = AccessLevel.PRIVATE, makeFinal = true)
    static class Point {
        int x;
        @NonNull String name;
    }

    @With
    record Pair<A>(A first, int second) {}

    @Getter
    @RequiredArgsConstructor
    enum Coin {
        PENNY(1),
        DIME(10);

        private final int cents;
    }

    @UtilityClass
    class Numbers {
        final int TWO = 2;

        int twice(int n) {
            return TWO * n;
        }
    }

    public static void main(String[] args) {
        val door = new Door<String>();
        door.setOpen(true);
        door.setLocked(true);
        door.setIsland(true);
        door.setIsHeavy(false);
        door.setXPos(3);
        door.setWidth(9);
        door.setWritten("5");
        Door.setMade(4);
        System.out.println(List.of(door.isOpen(), door.isLocked(), door.isIsland(), door.getIsHeavy()));
        System.out.println(List.of(door.getXPos(), door.getSizes()[1], door.getKeys(), door.getColour()));
        System.out.println(List.of(door.getSecret(), door.getWidth(), door.getWritten(), Door.getMade()));
        try {
            door.setOwner(null);
        } catch (NullPointerException e) {
            System.out.println(e.getMessage() + " " + door.getOwner());
        }
        System.out.println(new Chained().setA(1).b("two") + " " + new Chained().b());
        Point point = new Point(1, "p");
        System.out.println(point.withX(2).withName("q") + " " + (point.withX(1) == point));
        System.out.println(new Pair<>("a", 1).withSecond(2).withFirst("b"));
        for (val coin : Coin.values()) {
            Runnable print = () -> {
                lombok.val cents = coin.getCents();
                System.out.println(Numbers.twice(cents));
            };
            print.run();
        }
    }
}
