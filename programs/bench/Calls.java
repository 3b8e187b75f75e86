// Recursion, and virtual calls that evaluate an expression tree which all threads share.
// racevm run -- 2 => clean
public class Calls {
    interface Expression {
        int at(int x);
    }

    static class Sum implements Expression {
        Expression left, right;

        Sum(Expression left, Expression right) {
            this.left = left;
            this.right = right;
        }

        public int at(int x) {
            return left.at(x) + right.at(x);
        }
    }

    static class Scaled implements Expression {
        Expression inner;
        int factor;

        Scaled(Expression inner, int factor) {
            this.inner = inner;
            this.factor = factor;
        }

        public int at(int x) {
            return factor * inner.at(x);
        }
    }

    /** Worth 3^depth * x. */
    static Expression build(int depth) {
        return depth == 0 ? x -> x : new Sum(build(depth - 1), new Scaled(build(depth - 1), 2));
    }

    static int fibonacci(int n) {
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    public static void main(String[] args) throws Exception {
        int rounds = Bench.scaled(1000, args);
        Expression shared = build(9);
        long[] sums = new long[Bench.THREADS];
        Bench.inParallel(id -> {
            for (int round = 0; round < rounds; round++) sums[id] += shared.at(id) + fibonacci(16);
        });
        long total = 0;
        for (long sum : sums) total += sum;
        Bench.check(total == rounds * (6 * 19683L + Bench.THREADS * 987), total);
    }
}
