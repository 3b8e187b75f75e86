// Builds and walks short-lived binary trees beside one that lives long.
// racevm run -- 1 => clean
public class Trees {
    static class Node {
        Node left, right;

        static Node build(int depth) {
            Node node = new Node();
            if (depth > 0) {
                node.left = build(depth - 1);
                node.right = build(depth - 1);
            }
            return node;
        }

        int size() {
            return left == null ? 1 : 1 + left.size() + right.size();
        }
    }

    public static void main(String[] args) throws Exception {
        int trees = Bench.scaled(600, args);
        Node longLived = Node.build(15);
        long[] counted = new long[Bench.THREADS];
        Bench.inParallel(id -> {
            for (int i = 0; i < trees; i++) counted[id] += Node.build(10).size();
            counted[id] += longLived.size();
        });
        long total = 0;
        for (long count : counted) total += count;
        Bench.check(total == Bench.THREADS * (2047L * trees + 65535), total);
    }
}
