// A NullPointerException says what could not be done, and which expression was null.
// racevm run => clean
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class NullMessages {
    enum Suit { CLUBS }

    static class Node {
        Node next;
        int value;
        int[] cells;
        Integer count;

        Node follow(int steps, String why, Object[] extras) {
            return next;
        }
    }

    static Node root;
    Node own;

    class Inner {
        int peek() {
            return own.value;
        }
    }

    static void attempt(int which, long wide, Node none) {
        Node node = new Node();
        double[][] grid = new double[2][];
        int index = 1;
        String text = null;
        List<String> list = null;
        Map<String, Integer> counts = new HashMap<>();
        Suit suit = null;
        switch (which) {
            case 0 -> index = none.value;
            case 1 -> node.next.value = 1;
            case 2 -> root.value++;
            case 3 -> index = node.cells.length;
            case 4 -> node.cells[0] = 1;
            case 5 -> wide = (long) grid[index][0];
            case 6 -> grid[0][which] += 1;
            case 7 -> grid[index - 1][0] = 1;
            case 8 -> text.length();
            case 9 -> none.follow(1, "", null);
            case 10 -> node.follow(1, "", null).next.toString();
            case 11 -> index = counts.get("missing");
            case 12 -> index = node.count;
            case 13 -> list.add("x");
            case 14 -> none.hashCode();
            case 15 -> index = new NullMessages().new Inner().peek();
            case 16 -> index = (which > 0 ? none : node).value;
            case 17 -> node.cells.clone();
            case 18 -> {
                for (String item : list) {}
            }
            case 19 -> {
                for (int cell : node.cells) {}
            }
            case 20 -> {
                synchronized (node.next) {}
            }
            case 21 -> {
                RuntimeException nothing = null;
                throw nothing;
            }
            case 22 -> {
                switch (text) {
                    case "a" -> index++;
                }
            }
            case 23 -> {
                switch (suit) {
                    case CLUBS -> index++;
                }
            }
            case 24 -> {
                for (Node each : new Node[1]) {
                    each.value = 1;
                }
            }
            case 25 -> {
                Runnable lambda = () -> node.value = (int) none.value;
                lambda.run();
            }
            case 26 -> new Object() {
                void run() {
                    none.value = 1;
                }
            }.run();
            case 27 -> {
                node.next = node;
                node.next.next.next.next.next.next.cells[0] = 1;
            }
            case 28 -> {
                Runnable reference = text::length;
            }
            case 29 -> {
                which = 0;
                grid[which][0] = 1;
            }
            default -> {
                boolean[] flags = null;
                flags[0] = true;
            }
        }
    }

    public static void main(String[] args) {
        for (int which = 0; which <= 30; which++) {
            try {
                attempt(which, 0, null);
            } catch (NullPointerException e) {
                System.out.println(which + ": " + e.getMessage());
            }
        }
    }
}
